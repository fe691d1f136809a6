import { openFiles } from "../../../src/files/file-workbook";
import { readInput } from "../../../src/sheets/read/read-input";
import { isoDate } from "../../../src/sheets/read/values/date";
import { clockText } from "../../../src/sheets/read/values/time";
import { cellsOf, customerLines, file } from "../geo/support";

export const context = (weekOf = "2027-01-11", language = "en"): any => ({ language, settings: [["Week of", weekOf]] });

/** A customer in Kiel, and two reps. */
export const teamWorkbook = (...more) =>
  openFiles([
    file("Customers.csv", ...customerLines([{ lat: 54.3, lon: 10.1 }])),
    file("Reps.csv", "ID,Name,Latitude,Longitude", "R1,Ada,54.2,10", "R2,Bo,54.1,10"),
    ...more,
  ]);

export const read = async (workbook, weekOf?) => readInput(await workbook.read(), context(weekOf));

/** Title, rep, dates and times of each filled row of a new Calendar sheet. */
export async function entriesOf(workbook, sheet = "Calendar") {
  const shown = (value, column) =>
    column < 2 ? value : column < 4 ? isoDate(value - 25_569) : `${column === 5 ? "-" : ""}${clockText(24 * value)}`;
  const rows = (await cellsOf(workbook, sheet)).slice(4).filter((row) => row.some((value) => value !== null));
  return rows.map((row) =>
    row
      .slice(0, 6)
      .flatMap((value, column) => (value === null ? [] : shown(value, column)))
      .join(" "),
  );
}

export const event = (uid: string, start: string, end: string, ...more: string[]) => [
  "BEGIN:VEVENT",
  `UID:${uid}`,
  ...(more.some((line) => line.startsWith("SUMMARY")) ? [] : [`SUMMARY:${uid}`]),
  `DTSTART${start}`,
  ...(end ? [`DTEND${end}`] : []),
  ...more,
  "END:VEVENT",
];

export const icsText = (...lines) => ["BEGIN:VCALENDAR", "VERSION:2.0", ...lines.flat(), "END:VCALENDAR"].join("\r\n");
