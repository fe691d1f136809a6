import { format } from "../format";

const counted = (one: string, many: string) => (count: number) =>
  `${count.toLocaleString(format.locale)} ${count === 1 ? one : many}`;
const [customers, reps] = [counted("customer", "customers"), counted("rep", "reps")];

export const setup = {
  title: "Set up this workbook",
  lead: (customerCount: number, repCount: number): string =>
    `${customers(customerCount)} and ${reps(repCount)} were found. The set-up adds settings and coordinates, and changes none of your cells.`,
  looking: "Looking at your lists…",
  coordinates: "Coordinates",
  addresses: "Postcode tables and country",
  tableHelps: "For more of them, and more exact ones, pick a postcode table or name the country.",
  details: "Missing or unsure",
  toCheck: (count: number): string => `${count.toLocaleString(format.locale)} to check`,
  worth: "What a visit is worth",
  planBy: { profit: "Profit of a visit", revenue: "Yearly figures", class: "Class", visits: "Number of visits" },
  response: (factor: string, label: string): string =>
    `The factor ${factor} is the setting "${label}": 1% more visits are taken to sell ${factor}% more.`,
  whereEmpty: (header: string): string => `${header}, where none is given`,
  proposed: "Our proposal",
  week: "Week and assumptions",
  holidays: "Public holidays",
  noHolidays: "We work on them",
  understood: {
    customers,
    reps,
    bases: counted("candidate base", "candidate bases"),
    places: counted("other place", "other places"),
  },
  from: (header: string): string => `from "${header}"`,
  handedOut: (headers: string): string => `Shown to the reps with each visit: ${headers}`,
  unused: (headers: string): string => `Not used: ${headers}`,
  change: "Change",
  recommended: "Recommended settings",
  offer: {
    title: "Recommended settings",
    lead: "This workbook plans as it always has. New workbooks also have these rows of Settings:",
    accept: "Use them",
    decline: "Keep as it is",
  },
};
