import { ESLint } from "eslint";
import { expect, test } from "vitest";

const eslint = new ESLint();

test.each([
  ["src/model/a.ts", 'import "../solver/api";', "src/model may not import src/solver."],
  ["src/sheets/read/a.ts", 'export * from "../../geo/b";', "src/sheets may not import src/geo."],
  ["src/job/a.ts", 'void import("../excel/host");', "src/job may not import src/excel."],
  ["src/taskpane/a.ts", "Excel.run();", "Only src/excel calls Office."],
  ["src/i18n/de/a.ts", 'import "../../model/plan";', "src/i18n may not import src/model."],
  ["src/cli/a.ts", 'export const help = { de: "Hilfe" };', 'Only src/i18n knows the language "de".'],
  ["src/map/a.ts", 'export const isGerman = navigator.language === "de-DE";', 'knows the language "de-DE".'],
  [
    "src/job/a.ts",
    'import { TEXTS } from "../i18n/texts";\nexport const { map } = TEXTS.en;',
    'knows the language "en".',
  ],
  ["src/job/a.ts", 'import { map } from "../i18n/en/map";\nexport const { credit } = map;', "Take texts from"],
  ["src/taskpane/A.tsx", "export const a = <p>Stop</p>;", "Put this text into"],
  ["src/taskpane/A.tsx", 'export const a = <p title="Stop" />;', "Put this text into"],
  ["src/taskpane/A.tsx", 'export const a = <p className="title">Fieldweek · {1} km</p>;', undefined],
  ["src/sheets/read/a.ts", 'import "../geo/b";\nimport "../../model/plan";\nimport "../../i18n/language";', undefined],
])("%s: %s", async (filePath, code, complaint) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map(({ message }) => message)).toEqual(complaint ? [expect.stringContaining(complaint)] : []);
});
