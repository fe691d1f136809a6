import type { Language } from "../../../src/i18n/language";
import { indexProblem } from "../../../src/model/indexed";
import type { Plan, TourDraft } from "../../../src/model/plan";
import type { Problem } from "../../../src/model/problem";
import { allDays } from "../../../src/model/rules";
import { schedulePlan, scheduleTour } from "../../../src/model/schedule";
import type { CellValue, Grid, WorkbookData } from "../../../src/sheets/grid";
import { legsByRep } from "../../../src/sheets/results/days/legs";
import { runResult } from "../../../src/sheets/results/make-result";
import type { Lock, PlanResult, ResultContext } from "../../../src/sheets/results/result";
import { resultChanges } from "../../../src/sheets/results/result-changes";
import { readTours } from "../../../src/sheets/results/tours/read-tours";
import type { WorkbookChanges } from "../../../src/sheets/sheet-spec";

export const NOW = new Date(2027, 0, 8, 16, 30);

/** Everything lies on a line, where one unit is an hour's drive that costs 10. */
export const PROBLEM: Problem = {
  format: 1,
  days: 5,
  costPerHour: 10,
  travel: { kind: "euclidean", hoursPerUnit: 1 },
  reps: [
    { id: "R1", name: "Anna", x: 0, y: 0, from: 8, to: 18 },
    { id: "R2", name: "Ben", x: 4, y: 0, from: 8, to: 18, days: [1, 2, 3] },
  ],
  customers: [
    { id: "A", name: "Acme", x: 1, y: 0, profit: 100, duration: 1, windows: [{ from: 9, to: 9.5 }] },
    { id: "B", name: "Bolt", x: 1.5, y: 0, profit: 200, duration: 0.5, windows: [{ from: 12, to: 15 }] },
    { id: "C", name: "Core", x: 2, y: 0, profit: 300, duration: 0.5 },
    { id: "007", name: "=1+1", x: 3, y: 0, profit: 400, duration: 1 },
    { id: "E", name: "+49 Ltd", x: 1 / 7, y: 0, profit: 50, duration: 0.5 },
    { id: "F", name: "Far", x: 50, y: 0, profit: 900, duration: 1 },
  ],
};

export const tour = (rep: string, day: number, stops: string, staysOver?: true): TourDraft => ({
  rep,
  day,
  stops: stops.split(" ").filter(Boolean),
  ...(staysOver && { staysOver }),
});

export const TOURS = [tour("R1", 1, "A B C"), tour("R1", 3, "E"), tour("R2", 1, "007")];

export const withRep = (rules: object, problem = PROBLEM): Problem => ({
  ...problem,
  reps: problem.reps.map((rep, index) => (index === 0 ? { ...rep, ...rules } : rep)),
});

export function planOf(problem: Problem, drafts: TourDraft[], rest: Partial<Plan> = {}): Plan {
  const { tours, value } = schedulePlan(indexProblem(problem), drafts);
  return { format: 1, status: "optimal", value, bound: value, gap: 0, tours, ...rest };
}

/** Tours that each keep their rules, with a night away wherever the rep may. The week as a whole need not be valid. */
export function someTours(problem: Problem, shift = 0): TourDraft[] {
  const indexed = indexProblem(problem);
  const ids = problem.customers.map((_, index, all) => all[(index + shift) % all.length].id);
  const tours: TourDraft[] = [];
  for (const rep of problem.reps)
    for (const day of allDays(problem)) {
      const eve = tours.find((each) => each.rep === rep.id && each.day === day - 1 && each.staysOver);
      const draft = tour(rep.id, day, "", rep.overnight && !eve && day < problem.days ? true : undefined);
      const fits = (id: string) =>
        !scheduleTour(indexed, { ...draft, stops: [...draft.stops, id] }, eve?.stops.at(-1)).faults.length;
      for (const id of ids)
        if (!tours.some((each) => each.day === day && each.stops.includes(id)) && fits(id)) draft.stops.push(id);
      if (draft.stops.length > 0 || eve) tours.push(draft);
    }
  return tours;
}

export const legsOf = (problem: Problem, plan: Plan) =>
  legsByRep(indexProblem(problem), plan.tours).flatMap(({ tours }) => tours);

export const NO_PLAN: Plan = { format: 1, status: "infeasible", value: null, bound: null, gap: null, tours: [] };

interface Setup {
  problem?: Problem;
  tours?: TourDraft[];
  locks?: Lock[];
  weekOf?: string;
  plan?: Partial<Plan>;
}

export const resultOf = ({ problem = PROBLEM, tours = TOURS, locks = [], weekOf, plan }: Setup = {}): PlanResult =>
  runResult(problem, planOf(problem, tours, plan), {
    now: NOW,
    weekOf,
    draft: locks.length ? { tours, locks } : undefined,
  });

/** A workbook in memory, with the means to edit it as a user would. */
export class Book {
  data: WorkbookData = { grids: [], names: [], date1904: false };

  static with(setup: Setup = {}, language: Language = "en") {
    const book = new Book();
    book.save(resultOf(setup), { problem: setup.problem ?? PROBLEM, language });
    return book;
  }

  apply({ copies = [], sheets }: WorkbookChanges) {
    const { grids } = this.data;
    for (const { from, to } of copies) grids.push({ name: to, values: structuredClone(this.sheet(from).values) });
    for (const { name, rows, tables, names = [] } of sheets) {
      const values = rows.map((row) => row.map((cell) => cell?.value ?? null));
      const at = grids.findIndex((grid) => grid.name === name);
      grids[at < 0 ? grids.length : at] = {
        name,
        values,
        tables: tables?.map((table) => ({ ...table, hasTotals: false })),
      };
      const others = this.data.names.filter((other) => !names.some((own) => own.name === other.name));
      this.data.names = [...others, ...names.map((own) => ({ name: own.name, area: own.area, sheet: name }))];
    }
  }

  save(result = resultOf(), context: Partial<ResultContext> = {}, toursRead?: string) {
    const update = resultChanges(this.data, result, { problem: PROBLEM, language: "en", ...context }, toursRead);
    this.apply(update.changes);
    return update;
  }

  read(context: Partial<Parameters<typeof readTours>[1]> = {}) {
    return readTours(this.data, { problem: PROBLEM, language: "en", ...context })!;
  }

  sheet(name: string): Grid {
    const grid = this.data.grids.find((each) => each.name === name);
    if (!grid) throw new Error(`No sheet ${name}`);
    return grid;
  }

  rename(from: string, to: string) {
    this.sheet(from).name = to;
    for (const name of this.data.names) if (name.sheet === from) name.sheet = to;
  }

  /** The rows of a sheet's table, by header. */
  table(name: string): Record<string, CellValue>[] {
    const [header, ...rows] = this.sheet(name).values.slice(3);
    return rows.map((row) => Object.fromEntries(header.map((title, column) => [String(title), row[column] ?? null])));
  }

  /** Each row's cells, joined by bars. */
  lines(name: string): string[] {
    return this.sheet(name).values.map((row) => row.filter((value) => value !== null).join(" | "));
  }

  /** Types into the row of the Tours sheet that has this customer, or into a new one at the end. */
  type(customer: string | null, cells: Record<string, CellValue>) {
    const { values } = this.sheet("Tours");
    const header = values[3];
    const row = values.find((each) => customer !== null && each[header.indexOf("Customer")] === customer) ?? [];
    if (row.length === 0) values.push(row);
    for (const [title, value] of Object.entries(cells)) {
      if (!header.includes(title)) throw new Error(`No column ${title}`);
      row[header.indexOf(title)] = value;
    }
    return this;
  }
}
