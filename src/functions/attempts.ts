// Holds one trip against every rule that it can break by itself, whatever the rest of the plan may be.
import { moneyOf } from "../model/account";
import type { Fault } from "../model/faults";
import type { IndexedProblem } from "../model/indexed";
import { withOverrides } from "../model/overrides";
import type { TourDraft } from "../model/plan";
import type { Customer } from "../model/problem";
import { daysApart, mostVisits } from "../model/rules";
import { schedulePlan } from "../model/schedule";
import { visitsOf } from "../sheets/results/draft/locks";
import type { Tables } from "./tables";
import { draftsFrom, type Trip } from "./trip";

/** The trip as it would be if it began on `day`. */
export interface Attempt {
  day: number;
  faults: Fault[];
  /** In money, without any steering. */
  value: number;
}

type MissedVisit = Extract<Fault, { code: "fixedVisitMissed" }>;

/** The problem with only the customers whom the trip concerns, so that a check takes no longer in a large one. */
function narrowed({ indexed }: Tables, { rep, stopsByDay }: Trip): IndexedProblem {
  const visited = new Set(stopsByDay.flat());
  const isConcerned = ({ id, fixedVisits }: Customer): boolean =>
    visited.has(id) || Boolean(fixedVisits?.some((fixed) => fixed.rep === rep.id));
  return { ...indexed, problem: { ...indexed.problem, customers: indexed.problem.customers.filter(isConcerned) } };
}

/** A tour in a formula is the planner's own, so the rhythm and the owners give way to it as they do in the pane. */
function givingWay(indexed: IndexedProblem, { reading: { origins } }: Tables, drafts: TourDraft[]): IndexedProblem {
  const problem = origins.isSteered ? withOverrides(indexed.problem, origins, visitsOf(drafts)) : indexed.problem;
  if (problem === indexed.problem) return indexed;
  const placed = problem.customers.map(
    (customer) => [customer.id, { ...indexed.customers.get(customer.id)!, customer }] as const,
  );
  return { ...indexed, problem, customers: new Map([...indexed.customers, ...placed]) };
}

/** What follows from a fixed visit that the trip does not make. Nothing, if another tour could still make it. */
function clashOf(missed: MissedVisit, customer: Customer, drafts: TourDraft[]): Fault[] {
  const [{ rep }] = drafts;
  if (missed.rep === rep && drafts.some(({ day }) => day === missed.day)) return [missed];
  const days = drafts.filter(({ stops }) => stops.includes(customer.id)).map(({ day }) => day);
  if (days.length === 0) return [];
  const withFixed = [...new Set([...days, ...(customer.fixedVisits ?? []).map(({ day }) => day)])];
  const isTooClose = days.some((day) => Math.abs(day - missed.day) < daysApart(customer));
  if (isTooClose || withFixed.length > mostVisits(customer)) return [missed];
  if (customer.sameRep && missed.rep !== undefined && missed.rep !== rep)
    return [{ code: "severalReps", customer: customer.id, reps: [rep, missed.rep] }];
  return (customer.quotas ?? []).flatMap(({ days: counted, max = Infinity }): Fault[] => {
    const count = withFixed.filter((day) => counted.includes(day)).length;
    const isOver = count > max && days.some((day) => counted.includes(day));
    return isOver ? [{ code: "quotaExceeded", customer: customer.id, days: counted, count, limit: max }] : [];
  });
}

/** Other tours may meet them. */
const MINIMUMS = new Set<Fault["code"]>(["tooFewVisits", "repTooFewVisits", "quotaMissed"]);

/** One for each day on which the trip may start, worked out when it is asked for. */
export function* attemptsOf(tables: Tables, trip: Trip): Generator<Attempt> {
  const concerned = narrowed(tables, trip);
  for (const day of trip.firstDays) {
    const drafts = draftsFrom(concerned, trip, day);
    const indexed = givingWay(concerned, tables, drafts);
    const scheduled = schedulePlan(indexed, drafts);
    const faults = scheduled.faults.flatMap((fault) => {
      if (fault.code !== "fixedVisitMissed") return MINIMUMS.has(fault.code) ? [] : [fault];
      return drafts.length ? clashOf(fault, indexed.customers.get(fault.customer)!.customer, drafts) : [];
    });
    const value = tables.reading.origins.isSteered ? moneyOf(indexed, scheduled.tours) : scheduled.value;
    yield { day, faults, value };
  }
}

/** A fault that is about the day itself hides whether the tour would otherwise work. */
export const isWrongDay = ({ code }: Fault): boolean =>
  code === "noSuchDay" || code === "dayOff" || code === "closed" || code === "fixedVisitMissed";

const distanceFromOk = ({ faults }: Attempt): number =>
  faults.reduce((sum, fault) => sum + (isWrongDay(fault) ? 100 : 1), 0);

/** Of the days that fit, the one that earns most. If none fits, the first of those that come closest. */
export function bestOf(attempts: Attempt[]): Attempt {
  return attempts.reduce((best, other) => {
    const isBetter = other.faults.length === 0 && other.value > best.value;
    return isBetter || distanceFromOk(other) < distanceFromOk(best) ? other : best;
  });
}
