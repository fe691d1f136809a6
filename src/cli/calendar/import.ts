import { CLI_TEXTS } from "../../i18n/texts";
import { importCalendars } from "../../job/calendar/import-calendar";
import { Refusal, type Command } from "../command";
import { readBytes } from "../disk";
import { textOption } from "../options";
import { CALENDAR_OPTIONS, runCalendarJob } from "./run-job";

const isCalendar = (name: string): boolean => /\.(ics|ical|ifb)$/i.test(name);

export const command: Command = {
  options: {
    rep: { value: "NAME", help: "importRep" },
    "time-zone": { value: "ZONE", help: "timeZone" },
    ...CALENDAR_OPTIONS,
  },
  async run(call) {
    const [names, others] = [call.files.filter(isCalendar), call.files.filter((name) => !isCalendar(name))];
    if (names.length === 0 || others.length === 0) throw new Refusal(CLI_TEXTS[call.language].cli.needsCalendarFile);
    const files = await Promise.all(names.map(async (name) => ({ name, bytes: await readBytes(name, call.language) })));
    const request = { files, rep: textOption(call, "rep"), timeZone: textOption(call, "time-zone") };
    return runCalendarJob({ ...call, files: others }, (workbook, context) =>
      importCalendars(workbook, request, context),
    );
  },
};
