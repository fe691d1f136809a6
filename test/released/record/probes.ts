// Small workbooks with one slot, to try words in.
import type { CellValue } from "../../../src/sheets/grid";
import type { Template, Word } from "../support/reading";

export interface Probe extends Template {
  words: Word[];
}

/** Cells by header. Undefined takes a column of the defaults away. */
export type Row = Record<string, CellValue | undefined>;

export interface Changes {
  customers?: Row;
  reps?: Row;
  bases?: Row;
  places?: Row;
  settings?: Row;
  /** Whole sheets. */
  others?: Template["sheets"];
}

export const list = (words: string): string[] => words.trim().split(/\s*\|\s*/);

const filled = (row: Row): [string, CellValue][] =>
  Object.entries(row).filter((entry): entry is [string, CellValue] => entry[1] !== undefined);

const table = (row: Row): CellValue[][] => [filled(row).map(([header]) => header), filled(row).map(([, cell]) => cell)];

export const ON_A_PLANE = { Latitude: undefined, Longitude: undefined, X: 3, Y: 4 };

/** One customer and one rep. The settings that change a plan are given, so that no case rests on a default. */
export function sheetsWith({ customers, reps, bases, places, settings, others }: Changes = {}): Template["sheets"] {
  const given = { Days: 7, "Week of": "2027-01-11", "Cost per hour": 40, "Speed (km/h)": 50, "Detour factor": 1.5 };
  return {
    Customers: table({ ID: "C", Latitude: 54, Longitude: 10, Profit: 100, "Duration (min)": 30, ...customers }),
    Reps: table({ ID: "R", Latitude: 53, Longitude: 9, From: "8:00", To: "17:00", ...reps }),
    ...(bases && { "Candidate bases": table({ ID: "B", Latitude: 52, Longitude: 8, ...bases }) }),
    ...(places && { "Other places": table({ ID: "P", Latitude: 52, Longitude: 8, ...places }) }),
    ...others,
    Settings: [["Setting", "Value"], ...filled({ ...given, ...settings })],
  };
}

export const probe = (changes: Changes, words: Word[], format?: string): Probe => ({
  sheets: sheetsWith(changes),
  format,
  words,
});
