export const prepare = {
  needsOut:
    "Add --out with the name of the workbook to write, such as --out plan.xlsx. It may be the file that is read.",
  tryOptions: "These options may settle it, with your own words in place of the capitals:",
  answer: "Answer each question with one of the options below it.",
  unplaced: "To find more coordinates, add --country with --download, or --postcodes with a table of your own.",
  value: "VALUE",
  header: "HEADER",
  sheet: "SHEET",
  dateOrder: "DMY or MDY",
  decimalMark: "COMMA or POINT",
  next: (file: string, skips: boolean) =>
    `To plan, run fieldweek solve on ${file}${skips ? " with --skip-faulty-rows" : ""}.`,
  wouldHelp: "fieldweek prepare proposes what is missing, also for a list with only revenue, classes or addresses.",
  recommended: (labels: string[]) => `Hint: fieldweek prepare adds the recommended settings (${labels.join(", ")}).`,
};
