import { expect, it } from "vitest";
import { checkedResult } from "../../../src/sheets/results/make-result";
import { resultChanges } from "../../../src/sheets/results/result-changes";
import { storedResult } from "../../../src/sheets/results/stored-result";
import { readTours } from "../../../src/sheets/results/tours/read-tours";
import { start } from "../../excel/support";
import { NOW, PROBLEM, resultOf, tour, TOURS } from "./support";

it("takes edits and keeps notes in the simulated Excel, across a change of language", async () => {
  const { excel, workbook } = await start();
  const [en, de] = (["en", "de"] as const).map((language) => ({ problem: PROBLEM, language }));
  await workbook.write(resultChanges(await workbook.read(), resultOf(), en).changes);
  expect(excel.table("FieldweekTours")[4]).toMatchObject({ Customer: "007", Name: "=1+1" });

  excel.type("Tours!C7", "Fri");
  excel.type("Tours!G6", "confirmed");
  excel.type("Tours!L6", "14:30");
  excel.type("Assignments!K5", "call first");
  const data = await workbook.read();
  const { draft, problems, fingerprint } = readTours(data, de)!;
  expect(problems).toEqual([]);
  expect(draft).toEqual({
    tours: [tour("R1", 1, "A B"), TOURS[1], tour("R1", 5, "C"), TOURS[2]],
    locks: [{ kind: "confirmed", rep: "R1", day: 1, customer: "B", start: 14.5 }],
  });

  const result = checkedResult(PROBLEM, draft, { now: NOW });
  await workbook.write(resultChanges(data, result, de, fingerprint).changes);
  const after = await workbook.read();
  expect(excel.sheetNames().filter((name) => name.includes("("))).toEqual(["Assignments (Ihre Eingaben)"]);
  expect(excel.value("'Assignments (Ihre Eingaben)'!K5")).toBe("call first");
  expect(storedResult(after)).toEqual({ kind: "found", result });
  expect(readTours(after, en)).toMatchObject({ draft, isEdited: false });
  expect(resultChanges(after, result, de).copies).toEqual([]);
});
