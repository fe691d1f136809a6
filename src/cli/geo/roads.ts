import { ROUTERS } from "../../geo/roads/routers";
import { CLI_TEXTS } from "../../i18n/texts";
import { prepareRoads } from "../../job/geo/roads";
import { Refusal, type Command } from "../command";
import { geoOptions, serviceOption } from "./options";
import { runGeoJob } from "./run-job";

export const command: Command = {
  options: { ...geoOptions(ROUTERS, "roadsAgain"), sample: { help: "roadsSample" } },
  async run(call) {
    const service = serviceOption(call, ROUTERS);
    if (!service) throw new Refusal(CLI_TEXTS[call.language].geo.needsService(Object.keys(ROUTERS)));
    const request = { service, again: call.options.has("again"), sample: call.options.has("sample") };
    return runGeoJob(call, (workbook, context) => prepareRoads(workbook, request, context));
  },
};
