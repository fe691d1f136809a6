import { GEOCODERS } from "../../geo/addresses/search-address";
import { prepareLocate } from "../../job/geo/locate";
import type { Command } from "../command";
import { readBytes } from "../disk";
import { textOption } from "../options";
import { geoOptions, serviceOption } from "./options";
import { runGeoJob } from "./run-job";

export const command: Command = {
  options: {
    postcodes: { value: "FILE", isRepeatable: true, help: "postcodes" },
    country: { value: "CODE", help: "country" },
    ...geoOptions(GEOCODERS, "locateAgain"),
  },
  async run(call) {
    const names = call.options.get("postcodes") ?? [];
    const request = {
      service: serviceOption(call, GEOCODERS),
      country: textOption(call, "country"),
      again: call.options.has("again"),
      postcodeFiles: await Promise.all(
        names.map(async (name) => ({ name, bytes: await readBytes(name, call.language) })),
      ),
    };
    return runGeoJob(call, (workbook, context) => prepareLocate(workbook, request, context));
  },
};
