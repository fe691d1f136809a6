import { describe, expect, it } from "vitest";
import type { Problem } from "../../../src/model/problem";
import type { PlanResult } from "../../../src/sheets/results/result";
import { storedResult } from "../../../src/sheets/results/stored-result";
import { fingerprint, inputsFingerprint } from "../../../src/sheets/state/fingerprint";
import { ownSheetChanges } from "../../../src/sheets/state/own-sheets";
import { Book, PROBLEM, resultOf, withRep } from "./support";

describe("the stored result", () => {
  it("brings back every field, also after another sheet of ours was written", () => {
    const demand = { kind: "repVisits", rep: "R2", visits: 3 } as const;
    const result: Required<PlanResult> = {
      ...resultOf({ plan: { givenUp: [demand], conflicts: [demand], incidents: [{ job: "proof", detail: "x" }] } }),
      locks: [{ kind: "confirmed", rep: "R1", day: 1, customer: "A", start: 9.5 }],
      weekOf: "2027-01-11",
      faults: [{ code: "outOfReach", rep: "R1", day: 1, customer: "A", hours: Infinity, limit: 2 }],
      proof: { bound: 1000, locks: ["a"] },
      run: { seconds: 1, timeLimit: 10, wasStopped: true },
      changes: { valueBefore: null, list: [{ kind: "reordered", rep: "R1", day: 1 }] },
      comparison: { status: "optimal", value: 1, bound: 1, visits: 1 },
      // Enough to need several cells.
      skippedRows: Array.from({ length: 1000 }, (_, row) => ({ where: `A${row}`, text: `ä😀 ${fingerprint(row)}` })),
      notes: [{ text: "=1+1" }],
      travelSource: "OSRM",
    };
    const book = new Book();
    book.save(result);
    book.apply(ownSheetChanges(book.data, [{ role: "advice", spec: { name: "Advice", rows: [] } }], "en").changes);
    expect(storedResult(book.data)).toEqual({ kind: "found", result });
    expect(book.sheet("Fieldweek state").values.filter(([key]) => key === "result").length).toBeGreaterThan(1);
  });

  it("is not read if it is missing, damaged or in a later format", () => {
    expect(storedResult(new Book().data).kind).toBe("none");
    const book = Book.with();
    const { values } = book.sheet("Fieldweek state");
    const row = values.find(([key]) => key === "result")!;
    row[1] = String(row[1]).slice(0, -8);
    expect(storedResult(book.data).kind).toBe("damaged");
    values[0][1] = 2;
    expect(storedResult(book.data).kind).toBe("newer");
  });
});

describe("the fingerprint of the inputs", () => {
  const hours = Array.from({ length: 8 }, (_, from) => Array.from({ length: 8 }, (_, to) => 8 * from + to));
  const matrix: Problem = { ...PROBLEM, travel: { kind: "matrix", hours } };

  it("is the one that saved workbooks hold", () => expect(inputsFingerprint(PROBLEM)).toBe("28sc97gwz96"));

  it("changes with any input", () => {
    const [first, ...rest] = PROBLEM.customers;
    const variants: Problem[] = [
      PROBLEM,
      matrix,
      { ...matrix, travel: { kind: "matrix", hours: [...hours].reverse() } },
      { ...PROBLEM, travel: { kind: "euclidean", hoursPerUnit: 1, known: [[0, 2, 1]] } },
      { ...PROBLEM, travel: { kind: "euclidean", hoursPerUnit: 1, known: [[2, 0, 1]] } },
      { ...PROBLEM, days: 4 },
      { ...PROBLEM, customers: rest },
      { ...PROBLEM, customers: [{ ...first, profit: 100.01 }, ...rest] },
      withRep({ days: [] }),
    ];
    expect(new Set(variants.map(inputsFingerprint)).size).toBe(variants.length);
  });

  it("does not change when the rows are sorted, or saved with fewer digits", () => {
    const order = [0, 1, 7, 6, 5, 4, 3, 2];
    const customers = [...PROBLEM.customers].reverse().map((each) => ({ ...each, x: +each.x!.toPrecision(15) }));
    const sorted = order.map((from) => order.map((to) => hours[from][to]));
    expect(inputsFingerprint({ ...matrix, customers, travel: { kind: "matrix", hours: sorted } })).toBe(
      inputsFingerprint(matrix),
    );
  });
});
