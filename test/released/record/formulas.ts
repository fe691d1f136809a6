import { join } from "node:path";
import { generateCustomFunctionsMetadata } from "custom-functions-metadata";
import { evaluate, type RecordedFormulas } from "../support/formulas";
import type { Release } from "../support/releases";
import { readWorkbook } from "../support/workbooks";

const PAPER = [
  "TRAVELTIME({1;2}, {7;42}, TABLES)",
  "TRAVELTIME({0,0}, {30,40}, Settings)",
  "TRAVELTIME({54.32,10.13}, {53.55,9.99})",
  'TRAVELTIME("rep:1", "customer:7", TABLES)',
  "TRAVELTIME(1, 99, TABLES)",
  "TOURVALUE(2, {18,6,15}, TABLES)",
  'TOURVALUE(1, "", TABLES)',
  "TOURVALUE(1, 7, Settings)",
  "TOURCHECK(3, 9, TABLES)",
  "TOURCHECK(3, 25, TABLES)",
];

const WEEK = [
  'TRAVELTIME("Anna", "Velo Priel", TABLES)',
  ...['"Mon"', '"Di"', '"Tue (week 1)"', "4"].map((day) => `TOURCHECK("Clara", "1015 1002", TABLES, ${day})`),
  'TOURCHECK("Ben", "Radwerk Eiderente, Velo Priel", TABLES, 3)',
  ...["night", "overnight", "Nacht", "Übernachtung"].map((word) => `TOURVALUE("Anna", "1003 ${word} 1011", TABLES)`),
  'TOURCHECK("Anna", "1003 1008 night 1011", TABLES)',
];

const WORKBOOKS = [
  { workbook: "paper-planned.xlsx", language: "en-US", home: "Formulas", more: PAPER },
  { workbook: "week-locked.xlsx", language: "en-US", home: "Formulas", more: WEEK },
  { workbook: "woche-geplant.xlsx", language: "de-DE", home: "Formeln", more: WEEK },
];

/** The formulas that stand in the workbooks, and more for the other forms of each argument. */
export async function recordFormulas(checkout: string, release: Release): Promise<RecordedFormulas> {
  const { metadataJson } = await generateCustomFunctionsMetadata(join(checkout, "src/functions/functions.ts"));
  const { functions } = JSON.parse(metadataJson, (key, value) => (key === "description" ? undefined : value));
  const cases: RecordedFormulas["cases"] = [];
  for (const { more, ...where } of WORKBOOKS) {
    const path = release.path(where.workbook);
    const saved = (await readWorkbook(path)).grids.find(({ name }) => name === where.home)!.formulas!;
    const tables = where.home === "Formeln" ? "Kunden, ADM, Einstellungen" : "Customers, Reps, Settings";
    const formulas = [...saved.map(({ formula }) => formula), ...more].map((formula) =>
      formula.replace(/^=?(_xldudf_)?/, "=").replace("TABLES", tables),
    );
    cases.push({ ...where, results: await evaluate(path, where, formulas) });
  }
  return { functions, cases };
}
