// What can go wrong in Excel.

/** Each takes what the error is about: a sheet's name, or Excel's own words. */
export const excel = {
  editing: () => "A cell is being edited. Press Enter or Esc in Excel, then try again.",
  inactive: () => "Another workbook is in front. Click into this one, then try again.",
  changed: (sheet: string) => `The sheet "${sheet}" was edited just now, so Fieldweek has left it as it is. Try again.`,
  sheetProtected: (sheet: string) =>
    `The sheet "${sheet}" is protected. Open it, choose Review > Unprotect Sheet, then try again.`,
  structureProtected: () =>
    "The workbook's structure is protected, and Fieldweek must add sheets to write safely. " +
    "Turn off Review > Protect Workbook, then try again.",
  sheetMissing: (sheet: string) => `There is no sheet "${sheet}" any more. Read the workbook again.`,
  sheetHidden: (sheet: string) => `The sheet "${sheet}" is hidden. Right-click any sheet tab and choose Unhide.`,
  tooLarge: (sheet: string) =>
    `This workbook has more than the 10 million cells that Fieldweek reads in Excel; the largest sheet is "${sheet}". ` +
    "Move sheets that the plan does not need to another workbook.",
  outdated: () =>
    "This Excel is too old for Fieldweek. Use Excel 2021 or later, Microsoft 365 or Excel on the web, " +
    "or open this page in a browser and drop the workbook on it.",
  unfinished: (cause: string) =>
    `Excel stopped while Fieldweek was writing, and would not undo the change (${cause}). ` +
    "Do not rely on the result sheets until you have tried again.",
  failed: (cause: string) =>
    `Excel could not do this (${cause}). Your cells are as they were. ` +
    "Make sure that this workbook is in front and not read-only, and that no dialog is open. Then try again.",
};
