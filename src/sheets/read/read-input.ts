// The one reader behind the pane, the formulas and the command line.
import { TEXTS } from "../../i18n/texts";
import type { Problem } from "../../model/problem";
import type { CellValue, WorkbookData } from "../grid";
import { Calendar } from "./calendar";
import { warnOfClashes } from "./calendar-sheet/clashes";
import { noteSites, plainEntry, readEntries, type DayEntry } from "./calendar-sheet/entries";
import { SETTINGS, TABLE_KINDS, type SettingKey } from "./catalogue";
import { cornerOf } from "./classes/find-classes";
import { readClasses } from "./classes/read-classes";
import { isMoney, pointsOfVisit } from "./classes/valuation";
import { readVisitTerms, type VisitTerms } from "./classes/visit-terms";
import { seconds } from "./columns/durations";
import { cost } from "./columns/numbers";
import { text, yesNo } from "./columns/texts";
import { compact } from "./compact";
import { createContext, type Context } from "./context";
import { readCurrency } from "./currency";
import { readCustomers, type ReadCustomer } from "./customers/customers";
import { readDetails } from "./customers/details";
import { forgetFaultyReps, skippableErrors, skippedRows, sound } from "./faulty-rows";
import { findInput, type FoundInput } from "./find-input";
import { grouped } from "./group-issues";
import { readLog, type VisitLog } from "./history/read-log";
import { warnOfOddPositions } from "./places/odd-positions";
import { placeFinder } from "./place-finder";
import { hasPosition, placeOf, requirePositions } from "./places/places";
import type { Issue, Reading, ReadOptions } from "./reading";
import { furtherStops, venuesOf, withDayRules, type FurtherStop } from "./rep-days/day-rules";
import { readEnds } from "./rep-days/ends";
import { Sites } from "./rep-days/sites";
import { readReps, type ReadRep } from "./rep-days/reps";
import { readDaysAhead, type DaysAhead } from "./rhythm/days-ahead";
import { readSteering, type Steering } from "./rhythm/settings";
import { steer } from "./rhythm/steer";
import { destinationsOf } from "./travel/destinations";
import { readDistanceUnit, withDistanceCost } from "./travel/distance-cost";
import { readDoors } from "./travel/doors";
import { readTravel } from "./travel/travel";

const DEFAULT_COST_PER_HOUR = 45;

interface Rules {
  reps: ReadRep[];
  customers: ReadCustomer[];
  entries: DayEntry[];
  visitTerms?: VisitTerms;
  steering?: Steering;
}

/** Without money, the figure only weighs driving against points, so it is neither mentioned nor allowed to be 0. */
function readCostPerHour({ settings, valuation }: FoundInput): number {
  const given = settings.read("costPerHour", cost);
  if (!isMoney(valuation.planBy)) return given || DEFAULT_COST_PER_HOUR;
  return settings.useOrAssume("costPerHour", given, DEFAULT_COST_PER_HOUR);
}

function readRules(
  input: FoundInput,
  calendar: Calendar,
  log: VisitLog,
  costPerHour: number,
  sites: Sites,
  context: Context,
): Rules {
  const { reps, customers, valuation, classesBlocks, calendars, surface } = input;
  // Of two reps with one id, the second has been reported already.
  const distinct = reps?.rows.filter(({ id }, place, rows) => rows.findIndex((rep) => rep.id === id) === place);
  const findRep = placeFinder({ reps: distinct ?? [], customers: [] });
  const entries = reps ? readEntries(calendars, { calendar, findRep, sites, context }) : [];
  const readyReps = reps ? readReps(reps, readEnds(reps.table, surface, sites), entries, calendar) : [];
  const team = readyReps.map(({ rep }) => rep);
  const dayEnd = Math.max(24, ...readyReps.flatMap(({ rep, workdays }) => [rep, ...workdays].map(({ to }) => to)));
  if (!customers) return { reps: readyReps, customers: [], entries };
  const { table, rows } = customers;
  const listed = valuation.usesClasses ? readClasses(classesBlocks, table.context) : [];
  const points = pointsOfVisit(team, costPerHour);
  const visitTerms = readVisitTerms(table, { ...valuation, listed, costPerHour, points });
  const hasMoney = isMoney(valuation.planBy);
  const steering = readSteering(input.settings, costPerHour, context);
  const { keepsRhythm } = steering;
  const ready = readCustomers(table, rows, { calendar, log, findRep, team, dayEnd, visitTerms, hasMoney, keepsRhythm });
  warnOfClashes(
    customers,
    ready.map(({ customer }) => customer),
    team,
    entries,
  );
  return { reps: readyReps, customers: ready, entries, visitTerms, steering };
}

function withoutRules({ reps, customers, calendars, surface }: FoundInput, sites: Sites, context: Context): Rules {
  if (reps) readEnds(reps.table, surface, sites);
  noteSites(calendars, sites, context);
  return {
    reps:
      reps?.rows.map((row, index) => ({
        rep: { ...placeOf(row), from: 0, to: 24 },
        index,
        workdays: [],
        origins: [],
      })) ?? [],
    customers: customers?.rows.map((row) => ({ customer: { ...placeOf(row), profit: 0, duration: 0 } })) ?? [],
    entries: [],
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

type CustomerFacts = Pick<Reading, "currentReps" | "profiles" | "origins">;

function customerFacts({ reps, customers, steering }: Omit<Rules, "entries">): CustomerFacts {
  const byId = <T>(fact: (customer: ReadCustomer) => T | undefined | false | ""): Map<string, T> =>
    new Map(
      customers.flatMap((read) => {
        const value = fact(read);
        return value ? [[read.customer.id, value] as const] : [];
      }),
    );
  const repIds = new Set(reps.map(({ rep }) => rep.id));
  return {
    currentReps: byId(({ currentRep }) => repIds.has(currentRep!) && currentRep),
    profiles: byId(({ profile }) => profile),
    origins: {
      customers: byId(({ origins }) => !!origins?.length && origins),
      reps: new Map(reps.flatMap(({ rep, origins }) => (origins.length > 0 ? [[rep.id, origins]] : []))),
      ...(customers.some(({ rhythm, currentRep }) => rhythm ?? (currentRep && steering?.stepInGain)) && {
        isSteered: true,
      }),
    },
  };
}

function read(data: WorkbookData, options: ReadOptions, context: Context): Reading {
  const input = findInput(data, options, context);
  const { reps, customers, bases, settings, surface, valuation, classesBlocks } = input;
  const lists = [reps, customers].flatMap((list) => list ?? []);
  const calendar = new Calendar(settings, options.today, context);
  const costPerHour = readCostPerHour(input);
  const addDoors = readDoors(input, context);
  const sites = new Sites(input, context);
  const find = placeFinder({ reps: reps?.rows ?? [], customers: customers?.rows ?? [] });
  const log = readLog(options.placesOnly || !customers ? [] : input.logs, {
    calendar,
    find,
    today: options.today,
    context,
  });
  const all = options.placesOnly
    ? withoutRules(input, sites, context)
    : readRules(input, calendar, log, costPerHour, sites, context);
  addDoors(sites.further);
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
  const stops = (): Record<"all" | "placed", FurtherStop[]> => furtherStops(sound(reps, all.reps));
  const { travel, source } = readTravel({
    ...input,
    context,
    further: sites.further,
    stops,
    onFaultsKnown: forgetReps,
  });
  const kept = { reps: sound(reps, all.reps), customers: sound(customers, all.customers) };
  const timeLimitSeconds = settings.use("timeLimit", settings.read("timeLimit", seconds));
  const weeklyCostOfNewRep = settings.use("newRepCost", settings.read("newRepCost", cost));
  const warnsOfHolidays = settings.read("holidayWarning", yesNo) ?? true;
  if (!warnsOfHolidays) settings.use("holidayWarning", context.sentences.no);
  const timeZone = settings.use("timeZone", settings.read("timeZone", text));
  const details =
    customers && !options.placesOnly
      ? readDetails(customers.table.describe(customers.rows), customers.table.block.grid, settings, context)
      : undefined;

  const everyDayAlike: Problem = {
    format: 1,
    days: calendar.allDays.length,
    costPerHour,
    ...(!isMoney(valuation.planBy) && { inPoints: true }),
    travel,
    reps: kept.reps.map(({ rep }) => rep),
    customers: kept.customers.map(({ customer }) => customer),
  };
  const whole = withDayRules(everyDayAlike, kept.reps, calendar.weekOf, context);
  const plain = options.placesOnly ? whole : withDistanceCost(whole, settings, context);
  const distanceUnit = readDistanceUnit(settings);

  const skippable = skippableErrors(lists);
  const errors = context.issues.filter(({ severity }) => severity === "error");
  const canSkipFaultyRows = errors.length > 0 && errors.every((error) => skippable.has(error));
  const skips = canSkipFaultyRows && options.skipFaultyRows;
  const isSound = errors.length === 0 || skips;
  const findRep = placeFinder({ reps: reps?.rows ?? [], customers: [] });
  const daysAhead = (): DaysAhead[] => readDaysAhead(kept.reps, input.calendars, { calendar, findRep, context });
  const { problem, customers: steered } =
    isSound && all.steering ? steer(plain, kept.customers, all.steering, daysAhead) : { ...kept, problem: plain };

  return compact<Reading>({
    problem: isSound ? problem : undefined,
    issues: grouped(
      sorted(skips ? context.issues.filter((issue) => !skippable.has(issue)) : context.issues, data),
      context,
    ),
    canSkipFaultyRows,
    skippedRows: skips ? lists.flatMap(skippedRows) : [],
    tables: Object.fromEntries(
      TABLE_KINDS.flatMap((kind) => (input[kind] ? [[kind, input[kind].table.describe(input[kind].rows)]] : [])),
    ),
    settings: settings.used,
    assumptions: [...context.assumptions],
    ...customerFacts({ ...all, ...kept, customers: steered }),
    classes: all.visitTerms?.classes ?? [],
    worthNotes: all.visitTerms?.worthNotes ?? [],
    classesTable: classesBlocks[0] && { cell: cornerOf(classesBlocks[0]), isUsed: valuation.usesClasses },
    planBy: valuation.planBy,
    currency: isMoney(valuation.planBy) ? readCurrency(input) : undefined,
    givenSettings: (Object.keys(SETTINGS) as SettingKey[]).filter((key) => settings.cell(key)),
    weekOf: calendar.weekOf,
    timeLimitSeconds,
    hasClockTimes: all.reps.length === 0 || all.reps.some(({ rep: { from, to } }) => from > 0 || to === 24),
    travel: source,
    distanceUnit,
    details,
    timeZone,
    destinations: destinationsOf(problem, [
      ...lists.flatMap((list) => sound(list, list.rows)),
      ...stops().placed.map(({ site }) => site.row),
    ]),
    candidateBases: sound(bases, bases?.rows ?? [])
      .filter(hasPosition)
      .map(placeOf),
    weeklyCostOfNewRep,
    calendar: {
      sheets: input.calendars.map(({ grid }) => grid.name),
      entries: all.entries.map(plainEntry),
      warnsOfHolidays,
    },
    log,
    venues: venuesOf(problem, kept.reps),
    furtherPlaces: sites.further,
    unlistedPlaces: [...sites.unlisted.values()],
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
