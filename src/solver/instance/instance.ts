// A problem compiled to flat arrays. Customers are numbered from 0, and the reps' bases follow them.
import { SCHEDULING_SLACK, type BreakRule, type Customer, type Problem, type Rep } from "../../model/problem";
import { daysApart, leastVisits, mayBeVisitedBy, mostVisits, workingDays } from "../../model/rules";
import { travelHours, type TravelHours } from "../../model/travel";
import { DEFAULT_TUNING, type Tuning } from "../tuning";
import { dayBit } from "./day-masks";
import { buildShifts, type Shift } from "./shifts";

/** Finding shortest ways asks for each drive far more often, so the matrix may be this many times as wide. */
const WIDER_WITHOUT_METRIC = 2.6;

export interface RepRules {
  index: number;
  id: string;
  /** The place of the base. */
  base: number;
  from: number;
  to: number;
  days: number[];
  maxTours: number;
  /** Infinity where the working day is no longer anyway. */
  maxDailyHours: number;
  /** Infinity where all tours together cannot be longer. */
  maxTotalHours: number;
  minVisits: number;
  maxVisits: number;
  costPerDay: number;
  /** Undefined where no tour can owe one. */
  break: BreakRule | undefined;
  nightCost: number;
  maxNights: number;
  /** By customer: 1 if allowed and within reach. */
  mayVisit: Uint8Array;
}

export interface Instance {
  customerCount: number;
  placeCount: number;
  dayCount: number;
  costPerHour: number;
  hours: TravelHours;
  /** `matrix[from * placeCount + to]`; undefined in very large instances. */
  matrix: Float64Array | undefined;
  /** Whether a detour is never shorter than the direct drive. */
  isMetric: boolean;
  /** By customer, like the five below. */
  profit: Float64Array;
  duration: Float64Array;
  minVisits: Int32Array;
  maxVisits: Int32Array;
  daysApart: Int32Array;
  /** A mask of the days with a fixed visit. */
  fixedDays: Int32Array;
  reps: RepRules[];
  shifts: Shift[];
  /** What each unmet demand costs; Infinity where demands must hold. */
  giveUpCost: number;
  /** In a relaxation that leaves out the rules about single days. */
  areDaysMerged: boolean;
  tuning: Tuning;
}

/** A tour by the numbers of an instance. */
export interface NumberedTour {
  rep: number;
  day: number;
  stops: number[];
  staysOver: boolean;
}

function compileRep(problem: Problem, rep: Rep, index: number, hours: TravelHours): RepRules {
  const base = problem.customers.length + index;
  const days = workingDays(problem, rep);
  const { maxDailyHours = Infinity, maxTotalHours = Infinity, maxReachHours } = rep;
  const longestDay = Math.min(maxDailyHours, maxTotalHours);
  const maxTours = Math.min(rep.maxTours ?? Infinity, days.length);
  const isInReach = (customer: number): boolean =>
    maxReachHours === undefined || hours(base, customer) <= maxReachHours + SCHEDULING_SLACK;
  return {
    index,
    id: rep.id,
    base,
    from: rep.from,
    to: rep.to,
    days,
    maxTours,
    maxDailyHours: longestDay < rep.to - rep.from ? longestDay : Infinity,
    maxTotalHours: maxTotalHours < maxTours * Math.min(maxDailyHours, rep.to - rep.from) ? maxTotalHours : Infinity,
    minVisits: Math.min(rep.minVisits ?? 0, problem.customers.length * days.length + 1),
    maxVisits: rep.maxVisits ?? Infinity,
    costPerDay: rep.costPerDay ?? 0,
    break: rep.break && rep.from < rep.break.from && rep.to > rep.break.to ? rep.break : undefined,
    nightCost: rep.overnight?.cost ?? 0,
    maxNights: Math.max(0, Math.min(rep.overnight?.maxNights ?? 0, maxTours - 1)),
    mayVisit: Uint8Array.from(problem.customers, (customer, k) =>
      Number(mayBeVisitedBy(customer, rep) && isInReach(k)),
    ),
  };
}

function tabulate(placeCount: number, hours: TravelHours): Float64Array {
  const matrix = new Float64Array(placeCount * placeCount);
  for (let from = 0; from < placeCount; from++)
    for (let to = 0; to < placeCount; to++) matrix[from * placeCount + to] = hours(from, to);
  return matrix;
}

export interface CompileOptions {
  giveUpCost?: number;
  /** Replaces the problem's own travel, with the places counted as the model does. */
  travel?: TravelHours;
  /** The search needs the matrix at any size. */
  alwaysTabulate?: boolean;
  tuning?: Tuning;
}

export const isMetric = ({ travel }: Problem): boolean =>
  travel.kind !== "matrix" && !travel.known?.length && !travel.rounding;

/** Locked tours must have been taken out of the problem already. */
export function compile(problem: Problem, options: CompileOptions = {}): Instance {
  const { giveUpCost = Infinity, travel = travelHours(problem), tuning = DEFAULT_TUNING } = options;
  const { customers } = problem;
  const [customerCount, repCount] = [customers.length, problem.reps.length];
  const placeCount = customerCount + repCount;
  const modelPlace = (place: number): number => (place < customerCount ? place + repCount : place - customerCount);
  const computed: TravelHours = (from, to) => travel(modelPlace(from), modelPlace(to));
  const largest = tuning.largestMatrix * (isMetric(problem) ? 1 : WIDER_WITHOUT_METRIC);
  const matrix = placeCount <= largest || options.alwaysTabulate ? tabulate(placeCount, computed) : undefined;
  const hours: TravelHours = matrix ? (from, to) => matrix[from * placeCount + to] : computed;

  const reps = problem.reps.map((rep, index) => compileRep(problem, rep, index, hours));
  const possibleVisits = (customer: Customer): number =>
    Math.min(mostVisits(customer), Math.ceil(problem.days / daysApart(customer)));
  const maxVisits = Int32Array.from(customers, possibleVisits);
  return {
    customerCount,
    placeCount,
    dayCount: problem.days,
    costPerHour: problem.costPerHour,
    hours,
    matrix,
    isMetric: isMetric(problem),
    profit: Float64Array.from(customers, (customer) => customer.profit),
    duration: Float64Array.from(customers, (customer) => customer.duration),
    minVisits: Int32Array.from(customers, (customer) => Math.min(leastVisits(customer), problem.days + 1)),
    maxVisits,
    daysApart: Int32Array.from(customers, (customer) => Math.min(daysApart(customer), problem.days)),
    fixedDays: Int32Array.from(customers, ({ fixedVisits = [] }) => fixedVisits.reduce((m, v) => m | dayBit(v.day), 0)),
    reps,
    shifts: buildShifts(problem, reps, maxVisits, giveUpCost === Infinity),
    giveUpCost,
    areDaysMerged: false,
    tuning,
  };
}

export const hasFewCustomers = ({ customerCount, tuning }: Instance): boolean => customerCount <= tuning.fewCustomers;
