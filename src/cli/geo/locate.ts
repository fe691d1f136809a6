import { GEOCODERS } from "../../geo/addresses/search-address";
import { prepareLocate } from "../../job/geo/locate";
import type { Command } from "../command";
import { ADDRESS_OPTIONS, addressOptions } from "./address-options";
import { geoOptions, serviceOption } from "./options";
import { runGeoJob } from "./run-job";

export const command: Command = {
  options: { ...ADDRESS_OPTIONS, ...geoOptions(GEOCODERS, "locateAgain") },
  async run(call) {
    const service = serviceOption(call, GEOCODERS);
    const request = { ...(await addressOptions(call)), service, again: call.options.has("again") };
    return runGeoJob(call, (workbook, context) => prepareLocate(workbook, request, context));
  },
};
