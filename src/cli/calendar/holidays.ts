import { addHolidays } from "../../job/calendar/add-holidays";
import type { Command } from "../command";
import { textOption } from "../options";
import { CALENDAR_OPTIONS, runCalendarJob } from "./run-job";

export const command: Command = {
  options: {
    country: { value: "CODE", help: "holidayCountry" },
    region: { value: "CODE", help: "region" },
    rep: { value: "NAME", isRepeatable: true, help: "holidayRep" },
    ...CALENDAR_OPTIONS,
  },
  run(call) {
    const request = {
      country: textOption(call, "country"),
      region: textOption(call, "region"),
      reps: call.options.get("rep"),
    };
    return runCalendarJob(call, (workbook, context) => addHolidays(workbook, request, context));
  },
};
