// An invented export of the kind that CRMs write: titles, revenue but no profit, postcodes but no coordinates.
import type { WorkbookData } from "../../../src/sheets/grid";

export const POSTCODES =
  "postcode,lat,lon\nYO1,53.959,-1.081\nYO24,53.946,-1.112\nYO31,53.970,-1.067\nHG1,54.000,-1.535\n";

export const ACCOUNTS = [
  ["Garden centre accounts"],
  ["Exported by the sales office"],
  [],
  [
    "Account No",
    "Account Name",
    "Post Code",
    "Class",
    "Annual Revenue (£)",
    "Interval",
    "Last visit",
    "Looked after by",
    "Opening hours",
    "Phone",
  ],
  ["0101", "Aster Nursery", "YO1 7HH", "A", 104_000, "weekly", "2020-01-06", "Maya Holt", "Mo-Fr 9-17", "01904 000001"],
  ["0102", "Bramble & Co", "yo241ab", "B", 52_000, "2 weeks", "2020-01-07", "Maya Holt", "Mo-Fr 9-13", "01904 000002"],
  ["0103", "Clover Seeds", "YO31 8SU", "C", 18_000, "monthly", "never", "Maya Holt", "Tu-Fr 10-16", "01904 000003"],
  ["0104", "Dahlia Corner", "HG1 1BS", "B", 40_000, "2 weeks", "2020-01-08", "Owen Pike", "Mo-Fr 9-17", "01423 000004"],
  ["0105", "Elder Tools", "HG1 5AB", "C", "new", "monthly", null, "Owen Pike", "Mo-Fr 9-17", "01423 000005"],
  ["Total", null, null, null, 214_000],
];

export const TEAM = [
  ["Name", "Postcode", "Working hours"],
  ["Maya Holt", "YO24 2DF", "8:30-17:00"],
  ["Owen Pike", "HG1 2RS", "8:30-17:00"],
];

export const CLASSES = [
  ["Class", "Visit length (min)", "Margin %"],
  ["A", 45, 0.22],
  ["B", 30, 0.2],
  ["C", 20, 0.18],
];

export const crmExport = (): WorkbookData => ({
  grids: structuredClone([
    { name: "CRM export", values: ACCOUNTS },
    { name: "Team", values: TEAM },
    { name: "Classes", values: CLASSES },
  ]),
  names: [],
  date1904: false,
});
