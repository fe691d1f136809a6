// What can be wrong with a file.

const SHRINK = "Copy the customers, reps and settings into a new workbook.";
const SAVE_AS = "Open it in your spreadsheet program and save it as an Excel workbook (.xlsx).";

export const files = {
  empty: "The file is empty.",
  tooLarge: (size: number, limit: number) => `The file has ${size} MB; the limit is ${limit} MB. ${SHRINK}`,
  tooLargeUnpacked: (size: number, limit: number) =>
    `Unpacked, the workbook has ${size} MB; the limit is ${limit} MB. ${SHRINK}`,
  tooManyCells: (sheet: string, millions: number) =>
    `With the sheet "${sheet}" the workbook has more than ${millions} million cells, which is the limit. ${SHRINK}`,
  tooManyCsvCells: (row: number, millions: number) =>
    `At row ${row.toLocaleString("en")} the input passes ${millions} million cells, which is the limit. Export it again with only the rows and columns that the plan needs.`,
  tooLargeToReopen:
    "The workbook is too large for Fieldweek to open again. Read the plan in Excel, and plan from the CSV files next time.",
  encrypted:
    "The workbook is encrypted with a password or a sensitivity label. Save a copy without it, or use the add-in in Excel.",
  otherFormat: (format: string) => `This file's format (${format}) cannot be read. ${SAVE_AS}`,
  unknownFormat: "This is neither an Excel workbook (.xlsx, .xlsm) nor a CSV file.",
  textAsWorkbook: `The file is named like a workbook but holds plain text. If it is a CSV file, rename it to .csv.`,
  damaged: (detail: string) =>
    `The workbook is damaged or incomplete (${detail}). Open it in Excel and save it again, or fetch a fresh copy.`,
  severalWorkbooks: (names: string) =>
    `Only one workbook can be read at a time, not ${names}. Put the sheets into one, or give the others as CSV files.`,
  badQuotes: (line: number) =>
    `Line ${line} has a quotation mark that does not close its field. Put the whole field in quotation marks and double those inside it.`,
  longLine: (line: number, fields: number, headers: number, separator: string) =>
    `Line ${line} has ${fields} fields, but the header has ${headers}. Put values that contain ${JSON.stringify(separator)} in quotation marks, or add the missing header.`,
  beyondSheet: "The table has more than 1,048,576 rows or 16,384 columns, so it does not fit on a sheet.",
  textTooLong: (cell: string) => `The text for cell ${cell} is longer than the 32,767 characters that a cell can hold.`,
  arrayFormula: (cell: string) => `Cell ${cell} is part of an array formula and cannot be changed alone.`,
  noSuchSheet: (sheet: string) => `The workbook has no worksheet "${sheet}".`,
  badSheetName: (sheet: string) => `"${sheet}" is taken, or not allowed as the name of a sheet.`,
  nameTaken: (name: string) => `The workbook already uses the name "${name}". Rename that table or range.`,
};
