import { describe, expect, test } from "vitest";
import { differences } from "./support/differences";
import { evaluate, type RecordedFormulas } from "./support/formulas";
import { RELEASES } from "./support/releases";

describe.each(RELEASES)("the formulas of $commit", ({ path, json }) => {
  test.each(json<RecordedFormulas>("formulas.json").cases)("give the same results in $workbook", async (each) => {
    const today = await evaluate(path(each.workbook), each, Object.keys(each.results));
    expect(differences(each.results, today)).toEqual([]);
  });
});
