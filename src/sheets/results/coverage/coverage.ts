// How well a plan keeps the customers' rhythms, and whether the team has the hours that they need.
import { accountOf, realCustomers } from "../../../model/account";
import { indexProblem, type IndexedProblem } from "../../../model/indexed";
import type { Tour } from "../../../model/plan";
import type { Customer, Problem } from "../../../model/problem";
import { allDays, hourLimitsOf } from "../../../model/rules";
import type { CustomerProfile } from "../../read/reading";
import { standingOn } from "../../read/rhythm/standing";
import { parseDate } from "../../read/values/date";
import { sum } from "../days/totals";

export interface CoverageInput {
  problem: Problem;
  weekOf: string;
  /** By customer id. */
  profiles: ReadonlyMap<string, CustomerProfile>;
  /** Their labels, the most important first. */
  classes: string[];
  /** Rep ids by customer id. */
  owners: ReadonlyMap<string, string>;
  tours: Tour[];
  /** Visits in the plan's days that the tours do not show. */
  otherVisits?: { customer: string; day: number }[];
}

/** A customer is due from the due date on, and overdue once the tolerance after it has run out. */
export type RhythmState = "onRhythm" | "due" | "overdue";

/** Customers are counted as they stand on the plan's last day. Hours are those of one week. */
export interface CoverageRow extends Record<RhythmState, number> {
  /** The class, or the rep's id. Absent for the customers without one, and in the total. */
  key?: string;
  customers: number;
  /** For visits at their intervals, each with as much driving as the plan's visits have on average. */
  hoursNeeded: number;
  /** Of a rep, and of the team. */
  hoursAvailable?: number;
}

export interface Coverage {
  /** Empty where no customer has a class, or an owner. */
  byClass: CoverageRow[];
  byRep: CoverageRow[];
  total: CoverageRow & { hoursAvailable: number };
  /** How many were overdue on the day before the plan. */
  overdueBefore: number;
  /** Those who are due or overdue, with the days since their due date, the most urgent first. */
  waiting: { customer: string; state: RhythmState; daysLate: number }[];
}

/** Without breaks, busy time and meetings, and within the rep's limits. */
export function hoursInPlan({ problem, repDay }: IndexedProblem, place: number): number {
  const rep = problem.reps[place];
  const meetings = problem.customers.filter(({ meeting }) => meeting);
  const inMeetings = (day: number): number =>
    sum(meetings, ({ duration, fixedVisits }) =>
      fixedVisits?.some((visit) => visit.rep === rep.id && visit.day === day) ? duration : 0,
    );
  const days = allDays(problem)
    .map((day) => repDay(place, day))
    .filter(({ works }) => works)
    .sort((a, b) => b.longestTour - a.longestTour)
    .slice(0, rep.maxTours)
    .map(({ day, longestTour, break: pause }) => ({
      day,
      longestTour,
      lost: (pause?.duration ?? 0) + inMeetings(day),
    }));
  for (const limit of hourLimitsOf(problem, rep).sort((a, b) => a.days.length - b.days.length)) {
    const counted = days.filter(({ day }) => limit.days.includes(day));
    const hours = sum(counted, ({ longestTour }) => longestTour);
    if (hours > limit.max) for (const each of counted) each.longestTour *= limit.max / hours;
  }
  return sum(days, ({ longestTour, lost }) => Math.max(0, longestTour - lost));
}

/** By rep id. A rep without visits, and `undefined`, get the team's figure. */
function drivingPerVisit(indexed: IndexedProblem, tours: Tour[]): (rep: string | undefined) => number {
  const perVisit = (own: Tour[]): number | undefined => {
    const { visits, driving, parking = 0 } = accountOf(indexed, own);
    return visits > 0 ? (driving + parking) / visits : undefined;
  };
  const team = perVisit(tours) ?? 0;
  const reps = new Map(indexed.problem.reps.map(({ id }) => [id, perVisit(tours.filter(({ rep }) => rep === id))]));
  return (rep) => (rep === undefined ? team : (reps.get(rep) ?? team));
}

/** None where no customer has an interval or a due date. */
export function coverageOf(input: CoverageInput): Coverage | undefined {
  const { problem, profiles, classes, owners, tours, otherVisits = [] } = input;
  const hasRhythm = ({ id }: Customer): boolean =>
    (profiles.get(id)?.interval ?? profiles.get(id)?.dueDate) !== undefined;
  const customers = realCustomers(problem).filter(hasRhythm);
  if (customers.length === 0) return undefined;
  const indexed = indexProblem(problem);
  const eve = parseDate(input.weekOf)! - 1;
  const [end, weeks] = [eve + problem.days, Math.ceil(problem.days / 7)];
  const driving = drivingPerVisit(indexed, tours);
  const lastDays = new Map<string, number>();
  const visits = [
    ...tours.flatMap(({ day, stops }) => stops.map(({ customer }) => ({ customer, day }))),
    ...otherVisits,
  ];
  for (const { customer, day } of visits) lastDays.set(customer, Math.max(day, lastDays.get(customer) ?? 0));

  const rated = customers.map(({ id, duration }) => {
    const [profile, lastDay, owner] = [profiles.get(id)!, lastDays.get(id), owners.get(id)];
    const { interval } = profile;
    const dueDate = lastDay === undefined ? profile.dueDate : eve + lastDay + (interval ?? Infinity);
    const isOverdue = standingOn(end, { interval, dueDate }) === "overdue";
    const state: RhythmState = isOverdue ? "overdue" : (dueDate ?? end) <= end ? "due" : "onRhythm";
    const hours = interval ? (7 / interval) * (duration + driving(owner)) : 0;
    return { id, class: profile.class, owner, state, daysLate: Math.floor(end - (dueDate ?? end)), hours };
  });
  const rowOf = (key: string | undefined, group: typeof rated): CoverageRow => {
    const count = (state: RhythmState): number => group.filter((each) => each.state === state).length;
    const counts = { onRhythm: count("onRhythm"), due: count("due"), overdue: count("overdue") };
    return { key, customers: group.length, ...counts, hoursNeeded: sum(group, ({ hours }) => hours) };
  };
  const rowsBy = (field: "class" | "owner", keys: string[]): CoverageRow[] => {
    const rest = rated.filter((each) => !keys.includes(each[field]!));
    if (rest.length === rated.length) return [];
    const rows = keys.map((key) =>
      rowOf(
        key,
        rated.filter((each) => each[field] === key),
      ),
    );
    return rest.length > 0 ? [...rows, rowOf(undefined, rest)] : rows;
  };
  const available = problem.reps.map((_, place) => hoursInPlan(indexed, place) / weeks);
  const rank = (label: string | undefined): number => (label === undefined ? classes.length : classes.indexOf(label));
  return {
    byClass: rowsBy("class", classes).filter((row) => row.customers > 0),
    byRep: rowsBy(
      "owner",
      problem.reps.map(({ id }) => id),
    ).map((row, place) => ({ ...row, hoursAvailable: available[place] })),
    total: { ...rowOf(undefined, rated), hoursAvailable: sum(available, (hours) => hours) },
    overdueBefore: customers.filter(({ id }) => standingOn(eve, profiles.get(id)!) === "overdue").length,
    waiting: rated
      .filter(({ state }) => state !== "onRhythm")
      .sort(
        (a, b) =>
          Number(b.state === "overdue") - Number(a.state === "overdue") ||
          rank(a.class) - rank(b.class) ||
          b.daysLate - a.daysLate,
      )
      .map(({ id, state, daysLate }) => ({ customer: id, state, daysLate })),
  };
}
