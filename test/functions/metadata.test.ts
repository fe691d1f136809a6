import { generateCustomFunctionsMetadata } from "custom-functions-metadata";
import { expect, test } from "vitest";
import { publishMetadata } from "../../scripts/function-metadata.mjs";
import { officeTexts } from "../../scripts/office-texts.mjs";
import { LANGUAGES } from "../../src/i18n/language";

const { metadataJson, errors } = await generateCustomFunctionsMetadata("src/functions/functions.ts");
const published = Object.fromEntries(
  officeTexts().map((texts) => [texts.language, publishMetadata(JSON.parse(metadataJson), texts)]),
);
const { en } = published;

test("the signatures, which users' workbooks depend on", () => {
  const range = (name) => ({ name, type: "any", dimensionality: "matrix" });
  // A repeating range that is not optional stops all functions from installing on the web (office-js report 2732).
  const tables = { ...range("tables"), repeating: true, optional: true };
  expect(errors).toEqual([]);
  expect(en.functions).toMatchObject([
    { name: "TRAVELTIME", parameters: [range("from"), range("to"), tables], result: { dimensionality: "matrix" } },
    { name: "TOURVALUE", parameters: [range("rep"), range("stops"), tables], result: { type: "number" } },
    { name: "TOURCHECK", parameters: [range("rep"), range("stops"), tables], result: { type: "string" } },
  ]);
});

test.each(LANGUAGES)("each function and argument has help in %s", (language) => {
  const texts = ({ functions }) =>
    functions.flatMap((entry) => [entry, ...entry.parameters]).map(({ description }) => description);
  expect(texts(en)).toHaveLength(12);
  texts(en).forEach((english, index) => {
    const text = texts(published[language])[index];
    expect(text === english).toBe(language === "en");
    expect(text).toMatch(/^.{20,128}$/);
  });
});
