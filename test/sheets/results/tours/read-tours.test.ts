import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { draftOf } from "../../../../src/model/plan";
import { cellAddress } from "../../../../src/sheets/address";
import type { Lock } from "../../../../src/sheets/results/result";
import { randomProblem } from "../../../oracle/random-problem";
import { Book, planOf, PROBLEM, resultOf, someTours, tour, TOURS, withRep } from "../support";

const problemsOf = (book: Book, context = {}) =>
  book
    .read(context)
    .problems.map(({ severity, cell, cause }) => `${severity} ${cellAddress(cell.row, cell.column)} ${cause}`);

describe("edits", () => {
  it("are none on a sheet as it was written, under any rules, locks and language", () => {
    for (let seed = 1; seed <= 30; seed++) {
      const problem = randomProblem(seed);
      const { tours } = planOf(problem, someTours(problem));
      const locks = tours.flatMap(({ rep, day, stops }, index): Lock[] => [
        ...((seed + index) % 2 ? [{ kind: "tour", rep, day } as const] : []),
        ...stops.slice(0, seed % 3).map((stop) => ({ kind: "confirmed", rep, day, ...stop }) as const),
      ]);
      if (seed % 5 === 0) locks.push({ kind: "day", day: problem.days });
      const book = new Book();
      const drafts = tours.map(draftOf);
      book.save(resultOf({ problem, tours: drafts, locks }), {
        problem,
        language: seed % 2 ? "de" : "en",
        clock: seed % 7 > 1,
      });
      const reading = book.read({ problem });
      expect(reading, `seed ${seed}`).toMatchObject({ problems: [], isEdited: false, draft: { tours: drafts } });
      expect(new Set(reading.draft.locks), `seed ${seed}`).toEqual(new Set(locks));
    }
  });

  it("move, add and drop visits, by id or name", () => {
    const book = Book.with().type("B", { Rep: "ben", Day: "Dienstag" }).type("E", { Customer: null });
    book.type("007", { Customer: 7 }).type(null, { Rep: "R1", Day: 5, Customer: " far " });
    const tours = [tour("R1", 1, "A C"), tour("R1", 5, "F"), tour("R2", 1, "007"), tour("R2", 2, "B")];
    expect(book.read()).toMatchObject({ isEdited: true, problems: [], draft: { tours } });
    expect(book.read().rows).toContainEqual({ rep: "R1", day: 5, customer: "F", row: 9 });
  });

  it.each([
    ["C", { Order: 1 }, "C A B"],
    ["A", { Order: 3 }, "B C A"],
    ["C", { Order: "1,5" }, "A C B"],
    ["B", { Order: null }, "A B C"],
    ["007", { Rep: "R1", Order: 2 }, "A 007 B C"],
    ["007", { Rep: "R1", Order: null }, "A 007 B C"],
  ])("put %s with %j in its place", (customer, cells, stops) => {
    expect(Book.with().type(customer, cells).read().draft.tours[0]).toEqual(tour("R1", 1, stops));
  });

  it("are read after columns and rows were put in", () => {
    const book = Book.with();
    const { values } = book.sheet("Tours");
    for (const row of values) row.unshift(null);
    values.splice(6, 0, []);
    values.unshift(["My title"]);
    expect(book.read()).toMatchObject({ problems: [], draft: { tours: TOURS } });
  });

  it("add the drive home after a night", () => {
    const problem = withRep({ overnight: { cost: 5, maxNights: 1 } });
    const book = Book.with({ problem }).type("E", { "Night away": "ja" });
    expect(book.read({ problem }).draft.tours.slice(1, 3)).toEqual([tour("R1", 3, "E", true), tour("R1", 4, "")]);
    expect(problemsOf(book.type("A", { "Night away": true }), { problem })[0]).toMatch(
      /^warning R5 Acme is not the last/,
    );
  });

  it("need the week in a plan of several", () => {
    const problem = { ...PROBLEM, days: 12 };
    expect(Book.with().read({ problem }).draft.tours).toEqual(TOURS);
    const book = Book.with({ problem }).type("E", { Day: "Mi (Woche 2)" });
    expect(book.read({ problem }).draft.tours[1]).toEqual(tour("R1", 10, "E"));
    expect(problemsOf(book.type("E", { Day: "Wed" }), { problem })).toEqual([
      'error C8 "Wed" does not name one day of the plan.',
    ]);
  });
});

describe("problems", () => {
  it("are all listed, each at its cell, and their rows are left out", () => {
    const book = Book.with().type("A", { Rep: "Zoe", Day: "Sat" }).type("B", { Order: "first", Lock: "maybe" });
    book
      .type("C", { Customer: { error: "#N/A" } })
      .type("E", { Day: null })
      .type("007", { Lock: "confirmed", Start: null });
    expect(problemsOf(book)).toEqual([
      'error A5 There is no rep "Zoe".',
      'error C5 "Sat" does not name one day of the plan.',
      'error G6 "maybe" is not a lock.',
      'error D6 The order "first" is not a number.',
      'error E7 There is no customer "#N/A".',
      'error C8 The row has no "Day".',
      "error L9 The visit is confirmed, but has no start.",
    ]);
    expect(book.read().draft).toEqual({ tours: [], locks: [] });
    expect(problemsOf(book, { language: "de" })[0]).toBe("error A5 Es gibt keinen ADM „Zoe“.");
  });

  it("include a name that two customers share, and a missing column", () => {
    const problem = { ...PROBLEM, customers: PROBLEM.customers.map((each) => ({ ...each, name: "Shop" })).slice(0, 5) };
    const book = Book.with({ problem }).type("A", { Customer: "Shop" });
    expect(problemsOf(book, { problem })).toEqual(['error E5 "Shop" can mean A, B, C, 007 or E.']);
    book.sheet("Tours").values[3][6] = "Notes";
    expect(problemsOf(book)).toEqual([
      'error A4 The column "Lock" is missing, so the plan on this sheet cannot be read.',
    ]);
  });

  it("are warnings for what has left the inputs, unless it is locked", () => {
    const problem = {
      ...PROBLEM,
      days: 2,
      customers: PROBLEM.customers.map((each) => (each.id === "007" ? { ...each, id: "7" } : each)),
    };
    const book = Book.with();
    expect(problemsOf(book, { problem })).toEqual([
      "warning C8 Wednesday is no longer part of the inputs, so one visit is taken out of the plan.",
      "warning E9 Customer 007 is no longer part of the inputs, so one visit is taken out of the plan.",
    ]);
    expect(book.read({ problem }).draft.tours).toEqual([TOURS[0]]);
    expect(problemsOf(book.type("007", { Lock: "x" }), { problem })[0]).toBe('error E9 There is no customer "007".');
  });

  it("point out a customer who was typed under Name", () => {
    const book = Book.with().type(null, { Rep: "R1", Day: "Tue", Name: "Far" });
    expect(problemsOf(book)).toEqual([
      'warning E10 "Far" is not used, because the column "Customer" is empty in this row.',
    ]);
  });

  it("come with every row that is left out, whatever is typed", () => {
    const typed = fc.oneof(
      fc.string(),
      fc.double({ noNaN: true }),
      fc.boolean(),
      fc.constantFrom(null, "Mon 0", "tour", "R2"),
    );
    const column = fc.constantFrom("Rep", "Day", "Order", "Lock", "Start");
    const book = Book.with();
    const written = book.sheet("Tours").values;
    fc.assert(
      fc.property(fc.dictionary(column, typed), (cells) => {
        book.sheet("Tours").values = structuredClone(written);
        const { draft, problems } = book.type("B", cells).read();
        const isKept = draft.tours.some(({ stops }) => stops.includes("B"));
        expect(problems.some(({ severity, cell }) => severity === "error" && cell.row === 5)).toBe(!isKept);
      }),
      { seed: 1, numRuns: 150 },
    );
  });
});

describe("locks", () => {
  it("are read in either language, several to a cell", () => {
    const book = Book.with()
      .type("A", { Lock: "Besuch" })
      .type("B", { Lock: "Confirmed + tour" })
      .type("E", { Lock: "TAG" });
    book.type(null, { Rep: "R2", Day: "Tue", Lock: "tour" });
    expect(book.read().draft.locks).toEqual([
      { kind: "day", day: 3 },
      { kind: "tour", rep: "R1", day: 1 },
      { kind: "tour", rep: "R2", day: 2 },
      { kind: "visit", rep: "R1", day: 1, customer: "A" },
      { kind: "confirmed", rep: "R1", day: 1, customer: "B", start: 12 },
    ]);
  });

  it("confirm the exact time behind the minute shown, or the time typed", () => {
    const startOf = (cells = {}) =>
      Book.with()
        .type("E", { Lock: "confirmed", ...cells })
        .read().draft.locks[0];
    expect(startOf()).toMatchObject({ start: expect.closeTo(8 + 1 / 7, 9) });
    for (const Start of [14.5 / 24, 14.5, "14.30 Uhr", "2:30 pm"])
      expect(startOf({ Start })).toMatchObject({ start: 14.5 });
  });

  it("do not spread to the day that a visit is moved to", () => {
    const book = Book.with({ locks: [{ kind: "day", day: 1 }] }).type("C", { Day: "Wed" });
    expect(book.read().draft.locks).toEqual([{ kind: "day", day: 1 }]);
    expect(problemsOf(book)[0]).toMatch(/^warning G7 The lock "day" came along/);
  });

  it("do not spread to a day that was empty either", () => {
    const book = Book.with({ locks: [{ kind: "day", day: 1 }] }).type("C", { Day: "Thu" });
    expect(book.read().draft.locks).toEqual([{ kind: "day", day: 1 }]);
  });

  it("give way to an appointment, and say so", () => {
    const customers = PROBLEM.customers.map((each) => ({ ...each, fixedVisits: [{ day: 1, rep: "R1", start: 12 }] }));
    const context = { problem: { ...PROBLEM, customers } };
    const book = Book.with()
      .type("B", { Lock: "confirmed" })
      .type("C", { Lock: "confirmed" })
      .type("007", { Lock: "visit" });
    expect(book.read(context).draft.locks).toMatchObject([{ customer: "B" }]);
    expect(problemsOf(book, context)).toEqual(
      ["G7 Core", "G9 =1+1"].map((part) => expect.stringContaining(`${part} has an appointment`)),
    );
  });

  it("move with a whole tour", () => {
    const book = Book.with({ locks: [{ kind: "tour", rep: "R1", day: 1 }] });
    for (const customer of "ABC") book.type(customer, { Day: "Tue" });
    expect(book.read()).toMatchObject({ problems: [], draft: { locks: [{ kind: "tour", rep: "R1", day: 2 }] } });
  });

  it("hold until all their rows are cleared", () => {
    const book = Book.with({ locks: [{ kind: "tour", rep: "R1", day: 1 }] }).type("A", { Lock: null });
    expect(problemsOf(book)).toEqual(["warning G6 Anna, Monday is still locked by this cell."]);
    expect(book.type("B", { Lock: null }).type("C", { Lock: "no" }).read().draft.locks).toEqual([]);
  });

  it("do not carry over to another week", () => {
    const book = Book.with({ locks: [{ kind: "day", day: 1 }], weekOf: "2027-01-11" }).type("E", { Lock: "tour" });
    expect(book.read({ weekOf: "2027-01-11" }).draft.locks).toHaveLength(2);
    expect(book.read({ weekOf: "2027-01-18" }).draft).toEqual({
      tours: TOURS,
      locks: [{ kind: "tour", rep: "R1", day: 3 }],
    });
    expect(problemsOf(book, { weekOf: "2027-01-18" })[0]).toContain("set for the week of 11 January 2027");
  });
});
