import { beforeAll, expect, test } from "vitest";
import { anna, formulas, LINE, settings, shop, startExcel, table } from "./in-excel";

beforeAll(() => startExcel());

const CLASSES = table({ Class: "A", "Duration (min)": 45, Profit: 300, "Margin %": 0.25 });

const valueOf = (cells, more = {}) =>
  formulas.tourValue(
    "R",
    "S",
    table(shop("S", 1, { Class: "A", ...cells })),
    table(anna()),
    CLASSES,
    settings({ ...LINE, ...more }),
  );

test("a tour's value comes from the class, or from the year's revenue", () => {
  expect(valueOf({ Profit: null }, { "Use classes": "yes" })).toBe(280);
  expect(valueOf({}, { "Use classes": "yes" })).toBe(80);
  expect(valueOf({ Profit: null, Revenue: 24_000 }, { "Plan by": "revenue" })).toBe(150);
});

test("where Excel sends 0 for an empty cell, that is not taken for a profit of the customer's own", () => {
  expect(valueOf({ Profit: 0, "Last visit": 0 }, { "Use classes": "yes" })).toBe(280);
  expect(valueOf({ Profit: 0 }, { "Use classes": "yes" })).toMatchObject({ error: "#VALUE!" });
  expect(valueOf({ Profit: 0 })).toBe(-20);
});

test("without money, a tour has no value", () => {
  expect(valueOf({}, { "Plan by": "visits" })).toEqual({
    error: "#N/A",
    message: expect.stringContaining("without money"),
  });
});
