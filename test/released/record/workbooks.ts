import { isDeepStrictEqual } from "node:util";
import { calendarsIn } from "../support/calendars";
import type { Release } from "../support/releases";
import { readWorkbook, visitsIn, type RecordedWorkbook } from "../support/workbooks";
import { commandLineOf, scratchFolder } from "./checkout";

export async function recordWorkbooks(checkout: string, release: Release): Promise<Record<string, RecordedWorkbook>> {
  const calendars = calendarsIn(release.path("calendars"));
  const [, week] = /^UID:(.{10})/.exec(Object.values(calendars)[0][0])!;
  const recorded: Record<string, RecordedWorkbook> = {};
  for (const name of Object.keys(release.json<object>("expected.json"))) {
    const data = await readWorkbook(release.path(name));
    const language = data.grids.some((grid) => grid.name === "Touren") ? "de" : "en";
    const folder = scratchFolder();
    const { out } = commandLineOf(checkout)("check", release.path(name), "--json", "--ics", folder, "--week-of", week);
    const calendarWeek = isDeepStrictEqual(calendarsIn(folder), calendars) ? week : undefined;
    recorded[name] = { language, plan: JSON.parse(out), visits: visitsIn(data, language), calendarWeek };
  }
  if (!Object.values(recorded).some(({ calendarWeek }) => calendarWeek))
    throw new Error("No workbook gives the release's calendars.");
  return recorded;
}
