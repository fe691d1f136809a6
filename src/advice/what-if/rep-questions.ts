// Questions about a rep's capacity, and about what the rules cost.
import { whyOff } from "../../model/origins";
import { LIMITS, type Problem, type Rep } from "../../model/problem";
import type { RepDay } from "../../model/rep-day";
import { allDays, leastVisits, workingDays } from "../../model/rules";
import { BALANCE_RULES, limitOf, type Proposal } from "../advice";
import { usualDay } from "../why-not/rep-days";
import { daysOfUsualHours } from "./apply-proposal";
import type { Question, Study } from "./study";

const HOURS_IN_A_DAY = 24;
/** Without a figure of the planner's, a night is taken to cost as much as this many hours of driving. */
const NIGHT_IN_DRIVING_HOURS = 2;

const asked = (proposals: Proposal[]): Question[] =>
  proposals.length ? [{ proposals: () => proposals, weight: 0.5 + 0.5 * proposals.length }] : [];

/** An hour later or an hour earlier, unless the daily limit alone is what keeps the day short. */
function longerDays(problem: Problem, { rep, from, to, maxHours }: RepDay): Proposal[] {
  const limit = maxHours < Infinity ? maxHours : undefined;
  const day = {
    kind: "longerDay" as const,
    rep: rep.id,
    from,
    to,
    maxDailyHours: limit === undefined ? undefined : limit + 1,
  };
  if (limit !== undefined && limit + 1 <= to - from) return [day];
  const usual = daysOfUsualHours(problem, rep);
  if (rep.onDays && !workingDays(problem, rep).some((each) => usual.includes(each)))
    return limit === undefined ? [] : [day];
  const mayEndLater = to + 1 <= HOURS_IN_A_DAY || to > HOURS_IN_A_DAY;
  return [...(mayEndLater ? [{ ...day, to: to + 1 }] : []), ...(from >= 1 ? [{ ...day, from: from - 1 }] : [])];
}

/**
 * One more day in each week: one that other reps work if there is any, and else the day after the team's last. No one
 * is asked to work on leave or on a holiday.
 */
function extraDays({ indexed: { problem }, origins }: Study, rep: Rep): Proposal[] {
  const isAbsent = ({ id }: Rep, day: number): boolean => (whyOff(origins, id, day)?.rule ?? "daysOff") !== "daysOff";
  const own = workingDays(problem, rep);
  const weeks = Math.ceil(problem.days / 7);
  const maxTours = rep.maxTours === undefined ? undefined : rep.maxTours + weeks;
  if (maxTours !== undefined && maxTours <= own.length) return [{ kind: "extraDay", rep: rep.id, days: [], maxTours }];
  const weekdayOf = (day: number): number => ((day - 1) % 7) + 1;
  const ofTeam = new Set(problem.reps.flatMap((each) => workingDays(problem, each).map(weekdayOf)));
  const daysOn = (weekday: number): number[] =>
    Array.from({ length: weeks }, (_, week) => weekday + 7 * week).filter(
      (day) => day <= LIMITS.days && !isAbsent(rep, day),
    );
  const free = [...ofTeam].filter((weekday) => !own.some((day) => weekdayOf(day) === weekday)).map(daysOn);
  const last = Math.max(0, ...ofTeam);
  const later = [1, 2, 3, 4, 5, 6, 7].filter((weekday) => weekday > last).map(daysOn);
  const [usual, beyond] = [free, later].map((choices) => choices.filter((days) => days.length > 0));
  // Someone who is away all week is not asked for its Saturday.
  const isAway = own.length === 0 && allDays(problem).some((day) => isAbsent(rep, day));
  const choices = usual.length || isAway ? usual : beyond.slice(0, 1);
  return choices.map((days) => ({ kind: "extraDay", rep: rep.id, days, maxTours }));
}

/** One night in a row more than now, where the rep has the days for it. */
function moreNights(problem: Problem, rep: Rep, nightCost: number): Proposal[] {
  const maxNights = (rep.overnight?.maxNights ?? 0) + 1;
  const days = workingDays(problem, rep);
  const hasRun =
    days.some((day, k) => days[k + maxNights] === day + maxNights) && maxNights < (rep.maxTours ?? Infinity);
  return hasRun ? [{ kind: "nights", rep: rep.id, cost: rep.overnight?.cost ?? nightCost, maxNights }] : [];
}

/** One list for each kind of question. */
export function repQuestions(study: Study, givenNightCost?: number): Question[][] {
  const { indexed } = study;
  const { problem } = indexed;
  const usualCost = problem.reps.find((rep) => rep.overnight)?.overnight?.cost;
  const nightCost = (place: number): number =>
    givenNightCost ?? usualCost ?? (problem.inPoints ? 0 : usualDay(indexed, place).driveCost(NIGHT_IN_DRIVING_HOURS));
  const kinds: ((rep: Rep, place: number) => Question[])[] = [
    (_, place) => asked(longerDays(problem, usualDay(indexed, place))),
    (rep) => asked(extraDays(study, rep)),
    (rep, place) => asked(moreNights(problem, rep, nightCost(place))),
    (rep) => asked(rep.maxTours === 0 ? [] : [{ kind: "withoutRep", rep: rep.id }]),
    (rep) =>
      BALANCE_RULES.filter((rule) => limitOf(rep, rule) !== undefined).flatMap((rule) =>
        asked([{ kind: "liftRule", rep: rep.id, rule }]),
      ),
  ];
  return kinds.map((kind) => problem.reps.flatMap(kind));
}

/** Those who earn least over their detour come first, as time may not last for all. */
export function mustVisitQuestions({ indexed: { problem }, visits }: Study): Question[] {
  return problem.customers
    .filter((customer) => leastVisits(customer) > 0 && !customer.meeting)
    .map(({ id }) => ({ id, earns: (visits.get(id)?.earns ?? 0) - (visits.get(id)?.detourCost ?? 0) }))
    .sort((a, b) => a.earns - b.earns)
    .flatMap(({ id }) => asked([{ kind: "optionalVisit", customer: id }]));
}
