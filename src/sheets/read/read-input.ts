// The one reader behind the pane, the formulas and the command line.
import { TEXTS } from "../../i18n/texts";
import type { Problem, Rep } from "../../model/problem";
import type { CellValue, WorkbookData } from "../grid";
import { Calendar } from "./calendar";
import { TABLE_KINDS } from "./catalogue";
import { seconds } from "./columns/durations";
import { cost } from "./columns/numbers";
import { compact } from "./compact";
import { createContext, type Context } from "./context";
import { readCustomers, type ReadCustomer } from "./customers";
import { forgetFaultyReps, skippableErrors, skippedRows, sound } from "./faulty-rows";
import { findInput, type FoundInput } from "./find-input";
import { warnOfOddPositions } from "./odd-positions";
import { placeFinder } from "./place-finder";
import { addressText, hasPosition, placeOf, requirePositions } from "./places";
import type { Issue, Reading, ReadOptions } from "./reading";
import { readReps } from "./reps";
import { readTravel } from "./travel/travel";

const DEFAULT_COST_PER_HOUR = 45;

interface Rules {
  reps: Rep[];
  customers: ReadCustomer[];
}

function readRules({ reps, customers }: FoundInput, calendar: Calendar): Rules {
  const readyReps = reps ? readReps(reps.table, reps.rows, calendar) : [];
  // Of two reps with one id, the second has been reported already.
  const distinct = readyReps.filter(({ id }, place) => readyReps.findIndex((rep) => rep.id === id) === place);
  const findRep = placeFinder({ reps: distinct, customers: [] });
  const dayEnd = Math.max(24, ...readyReps.map(({ to }) => to));
  return {
    reps: readyReps,
    customers: customers ? readCustomers(customers.table, customers.rows, { calendar, findRep, dayEnd }) : [],
  };
}

function withoutRules({ reps, customers }: FoundInput): Rules {
  return {
    reps: reps?.rows.map((row) => ({ ...placeOf(row), from: 0, to: 24 })) ?? [],
    customers: customers?.rows.map((row) => ({ customer: { ...placeOf(row), profit: 0, duration: 0 } })) ?? [],
  };
}

/** Errors first, then as they stand in the workbook. */
function sorted(issues: Issue[], { grids }: WorkbookData): Issue[] {
  const sheets = new Map(grids.map(({ name }, index) => [name, index]));
  const order = ({ severity, cell }: Issue): number[] => [
    severity === "error" ? 0 : 1,
    ...(cell ? [sheets.get(cell.sheet)!, cell.row, cell.column] : [-1, 0, 0]),
  ];
  const keyed = issues.map((issue) => ({ issue, key: order(issue) }));
  keyed.sort((a, b) => a.key.map((part, index) => part - b.key[index]).find(Boolean) ?? 0);
  return keyed.map(({ issue }) => issue);
}

type CustomerFacts = Pick<Reading, "currentReps" | "origins" | "addresses">;

function customerFacts(input: FoundInput, { reps, customers }: Rules): CustomerFacts {
  const byId = <T>(fact: (customer: ReadCustomer, index: number) => T | undefined | false | ""): Map<string, T> =>
    new Map(
      customers.flatMap((read, index) => {
        const value = fact(read, index);
        return value ? [[read.customer.id, value] as const] : [];
      }),
    );
  const repIds = new Set(reps.map(({ id }) => id));
  const rows = sound(input.customers, input.customers?.rows ?? []);
  return {
    currentReps: byId(({ currentRep }) => repIds.has(currentRep!) && currentRep),
    origins: { customers: byId(({ origins }) => !!origins?.length && origins), reps: new Map() },
    addresses: byId((_, index) => addressText(rows[index].address ?? {})),
  };
}

function read(data: WorkbookData, options: ReadOptions, context: Context): Reading {
  const input = findInput(data, options, context);
  const { reps, customers, bases, settings, surface } = input;
  const lists = [reps, customers].flatMap((list) => list ?? []);
  const calendar = new Calendar(settings, options.today, context);
  const costPerHour = settings.useOrAssume("costPerHour", settings.read("costPerHour", cost), DEFAULT_COST_PER_HOUR);
  const all = options.placesOnly ? withoutRules(input) : readRules(input, calendar);
  if (surface) warnOfOddPositions(lists, surface);
  if (bases) requirePositions(bases.table, bases.rows, surface);

  const forgetReps = (): void =>
    reps &&
    customers &&
    forgetFaultyReps(
      reps,
      customers,
      all.customers.map(({ customer }) => customer),
    );
  const { travel, source } = readTravel({ ...input, context, onFaultsKnown: forgetReps });
  const kept = { reps: sound(reps, all.reps), customers: sound(customers, all.customers) };
  const timeLimitSeconds = settings.use("timeLimit", settings.read("timeLimit", seconds));
  const weeklyCostOfNewRep = settings.use("newRepCost", settings.read("newRepCost", cost));

  const skippable = skippableErrors(lists);
  const errors = context.issues.filter(({ severity }) => severity === "error");
  const canSkipFaultyRows = errors.length > 0 && errors.every((error) => skippable.has(error));
  const skips = canSkipFaultyRows && options.skipFaultyRows;
  const problem: Problem = {
    format: 1,
    days: calendar.allDays.length,
    costPerHour,
    travel,
    reps: kept.reps,
    customers: kept.customers.map(({ customer }) => customer),
  };

  return compact<Reading>({
    problem: errors.length === 0 || skips ? problem : undefined,
    issues: sorted(skips ? context.issues.filter((issue) => !skippable.has(issue)) : context.issues, data),
    canSkipFaultyRows,
    skippedRows: skips ? lists.flatMap(skippedRows) : [],
    tables: Object.fromEntries(
      TABLE_KINDS.flatMap((kind) => (input[kind] ? [[kind, input[kind].table.describe(input[kind].rows)]] : [])),
    ),
    settings: settings.used,
    assumptions: [...context.assumptions],
    ...customerFacts(input, kept),
    weekOf: calendar.weekOf,
    timeLimitSeconds,
    hasClockTimes: all.reps.length === 0 || all.reps.some(({ from, to }) => from > 0 || to === 24),
    travel: source,
    candidateBases: sound(bases, bases?.rows ?? [])
      .filter(hasPosition)
      .map(placeOf),
    weeklyCostOfNewRep,
  });
}

export function readInput(data: WorkbookData, options: ReadOptions): Reading {
  return read(data, options, createContext(data, options.language));
}

/** Reads a formula's arguments: whole tables with their headers, in any order. */
export function readTables(tables: CellValue[][][], options: ReadOptions): Reading {
  const grids = tables.map((values, index) => ({
    name: TEXTS[options.language].reading.tableArgument(index + 1),
    values,
  }));
  const data = { grids, names: [], date1904: false };
  return read(data, options, createContext(data, options.language, true));
}
