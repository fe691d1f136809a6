import { format } from "../format";

const counted =
  (one: string, many: string) =>
  (count: number): string =>
    `${count.toLocaleString(format.locale)} ${count === 1 ? one : many}`;

export const data = {
  ready: "Ready to plan",
  notReady: "A few things need your attention",
  unfilled: "Fill in your customers and reps",
  customers: (count: number): string => (count === 1 ? "customer" : "customers"),
  reps: (count: number): string => (count === 1 ? "rep" : "reps"),
  days: (count: number): string => (count === 1 ? "day" : "days"),
  travel: {
    straightLine: "Travel times are estimated from the coordinates.",
    sheet: "Travel times come from the Travel times sheet.",
    mixed: "Travel times come from the Travel times sheet; the rest are estimated.",
  },
  hiddenRows: (count: number, sheet: string): string =>
    `${counted("hidden or filtered row", "hidden or filtered rows")(count)} on "${sheet}" ${count === 1 ? "counts" : "count"} too.`,
  problems: counted("problem", "problems"),
  questions: counted("question about your columns", "questions about your columns"),
  warnings: "Cells worth a look",
  error: "Problem",
  warning: "Warning",
  skipped: "Rows left out",
  inCalendar: "In the calendar",
  assumed: "What was assumed",
  columns: {
    customers: "Customer columns",
    reps: "Rep columns",
    bases: "Candidate base columns",
    places: "Columns of the other places",
  },
  sheetOf: {
    customers: "Sheet with the customers",
    reps: "Sheet with the reps",
    bases: "Sheet with the candidate bases",
    places: "Sheet with the other places",
  },
  automatic: "Find it for me",
  notUsed: "Not used",
  handedOut: "Shown to the reps",
  unused: (count: number): string => `${count} not used`,
  usedAs: (header: string): string => `Use the column "${header}" as`,
  columnsHint: "Your choices are kept as rows of the Settings table.",
  supplyColumn: "Add such a column, or choose here:",
  takeFrom: "Take it from the column",
  chooseColumn: "Choose a column…",
  forAll: (field: string): string => `${field}, for all`,
  addForAll: "One value for all rows",
  chooseField: "Choose what for…",
  apply: "Apply",
  settings: "Settings",
  settingsHint: "Grey values are assumed. Clear a value to go back to its default.",
  roads: "Roads and addresses",
};
