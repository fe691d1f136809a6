// What can be wrong in finding the lists, their columns and the settings.
import type { TableKind } from "../../../sheets/read/catalogue";
import type { ContentKind } from "../../../sheets/read/reading";
import { CONTENTS, n, some, TABLES } from "../reading";
import type { Text } from "./text";

export const tableIssues = {
  noTable: (table: TableKind, sheet: string, setting: string, isBare: boolean): Text => [
    `No list of ${TABLES[table]} was found.`,
    isBare
      ? "Pass that table too, with its header row."
      : `Put it on a sheet named "${sheet}" under a row of headers, or name its sheet in the setting "${setting}".`,
  ],
  noRows: (table: TableKind): Text => [
    `The list of ${TABLES[table]} is empty.`,
    "Add a row for each below the header.",
  ],
  tooManyRows: (table: TableKind, limit: number): Text => [
    `There are more than ${n(limit)} ${TABLES[table]}, which is the limit.`,
    "Split the list by region, and plan each part on its own.",
  ],
  twoTables: (table: TableKind, taken: string, other: string, setting: string): Text => [
    `Both ${taken} and ${other} begin a list of ${TABLES[table]}.`,
    `Join them into one list, or name the right sheet in the setting "${setting}".`,
  ],
  tableNotUsed: (table: TableKind, taken: string, other: string, setting: string): Text => [
    `The ${TABLES[table]} are read from ${taken}. The list at ${other} is not used.`,
    `To use that one, name its sheet in the setting "${setting}".`,
  ],
  unclearTables: (): Text => [
    "The headers do not show which table is the customers and which the reps.",
    'Head the id columns "Customer ID" and "Rep ID".',
  ],
  unknownTable: (): Text => [
    "This is not a table of customers, reps, settings or travel times.",
    "Pass each table once, with its header row.",
  ],
  chosenSheetMissing: (sheet: string): Text => [
    `There is no sheet "${sheet}" with a list on it.`,
    "Correct the name, or delete this row of the settings.",
  ],
  chosenColumnMissing: (header: string, sheet: string): Text => [
    `${sheet} has no column "${header}".`,
    "Choose the column again, or delete this row of the settings.",
  ],
  chosenColumnUnclear: (header: string, sheet: string): Text => [
    `"${header}" heads two columns of ${sheet}, or is chosen for two things.`,
    "Give each column its own header and one use.",
  ],
  twoColumns: (first: string, second: string, field: string): Text => [
    `Both "${first}" and "${second}" could be the column ${field}.`,
    "Choose one of them, or rename the other.",
  ],
  columnNotUsed: (first: string, second: string, field: string): Text => [
    `"${first}" is taken as ${field}, and "${second}" is not used.`,
    "If that is the wrong way round, choose the column.",
  ],
  columnInDoubt: (header: string, holds: ContentKind, samples: string[]): Text => [
    `"${header}" seems to hold ${CONTENTS[holds]} (${samples.map((text) => `"${text}"`).join(", ")}), but is not used.`,
    "Say what it is, or have it ignored.",
  ],
  columnWithoutHeader: (holds: ContentKind, samples: string[]): Text => [
    `This column seems to hold ${CONTENTS[holds]} (${samples.map((text) => `"${text}"`).join(", ")}), but has no header and is not used.`,
    "To use it, give it a header.",
  ],
  noHeaderRow: (): Text => [
    "The list begins with data, and has no row of headers.",
    "Insert a row above it with a header for each column, such as Name, Latitude and Longitude.",
  ],
  missingColumn: (table: TableKind, header: string, setting: string): Text => [
    `The ${TABLES[table]} have no "${header}".`,
    `Add or choose that column, or give one value for all in the setting "${setting}".`,
  ],
  emptyCell: (header: string, setting: string): Text => [
    `"${header}" is empty.`,
    `Fill it in, or give a value for all empty cells in the setting "${setting}".`,
  ],
  rowsIgnored: (rows: string[], text: string): Text => [
    `Left out as a heading or remark, such as "${text}": ${rows.length > 1 ? "rows" : "row"} ${some(rows)}.`,
    "If a customer or rep is meant, complete the row.",
  ],
  rowBelowTable: (name: string): Text => [
    `This row is just below the table ${name}, not in it, and is not read.`,
    "Drag the table's lower right corner down over it.",
  ],
  unknownSetting: (label: string): Text => [
    `"${label}" is not a setting, and has no effect.`,
    "Check its spelling against the template or the manual.",
  ],
  unknownDetail: (header: string): Text => [
    `The customers have no column "${header}", so the hand-outs go without it.`,
    "Give the headers as they stand in the list, with commas between them.",
  ],
  settingTwice: (label: string, other: string): Text => [
    `"${label}" has another value in ${other}.`,
    "Delete one of the two rows.",
  ],
  settingsAcross: (): Text => [
    "The settings stand side by side.",
    "Give each its own row: the name, and the value to the right of it.",
  ],
};
