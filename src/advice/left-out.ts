// Gives each customer without a visit a reason: a proof where one is found, or else what stands in the way in this plan.
import { withoutDemands } from "../model/demands";
import { indexProblem, type IndexedProblem } from "../model/indexed";
import { NO_ORIGINS, whyNotBy, type CustomerOrigin, type Origins } from "../model/origins";
import { OPTIMALITY_TOLERANCE, type Plan } from "../model/plan";
import { SLACK, type Problem } from "../model/problem";
import { mayBeVisitedBy, mostVisits } from "../model/rules";
import { tidy } from "../model/schedule";
import type { NotVisited, Obstacle, ProvedReason, Reason, RuleInTheWay } from "./reasons";
import { directHours, leastHours, type Ways } from "./why-not/least-hours";
import { bestMove, type Move } from "./why-not/moves";
import { commonObstacle, fitsWithOneNight, repObstacle } from "./why-not/obstacles";
import { openingsOf, visitDaysOf } from "./why-not/openings";
import { teamDaysOf, type RepDays } from "./why-not/rep-days";
import { RulesInTheWay } from "./why-not/rules-in-the-way";
import { targetOf, type Target } from "./why-not/target";

interface Grounds {
  indexed: IndexedProblem;
  origins: Origins;
  reps: RepDays[];
  /** Lower limits on the way there and back. */
  least: Ways;
  rules: RulesInTheWay;
}

/** All customers together are held against about this many tours, and each against at least a few. */
const TOURS_TRIED = { inAll: 20_000, each: 8 };

/** The rules in the way are looked for with this many reps. */
const NEAREST_REPS = 3;

const NO_TIME: Ways = { out: () => 0, back: () => 0 };

const named = (rules: RuleInTheWay[]): Pick<Reason, "rules"> => (rules.length ? { rules } : {});

function reasonOfMove({ indexed, reps, rules }: Grounds, target: Target, move: Move): Reason {
  const { rep, day, instead, gain, withNight } = move;
  if (gain > OPTIMALITY_TOLERANCE) return { reason: "wouldGain", rep, day, instead, gain, proved: false };
  const days = reps[indexed.reps.get(rep)!.place];
  const loss = Math.max(0, -gain);
  if (instead.length)
    return {
      reason: "displaced",
      rep,
      day,
      instead,
      loss,
      ...named(rules.ofAdding(days, target, [day])),
      proved: false,
    };
  const cost = tidy(indexed.repDay(days.place, day).earns(target.customer) - gain);
  const more = { ...(withNight && { withNight }), ...named(rules.ofPrice(days, target, move)) };
  return { reason: "costsMore", rep, day, cost, loss, ...more, proved: false };
}

/** The first of these reps who can make the visit with no other customer's help, or else what stops them all. */
function alone({ indexed }: Grounds, reps: RepDays[], target: Target): Obstacle | RepDays {
  const direct = directHours(indexed);
  return commonObstacle(reps, (days) => {
    const obstacle = repObstacle(indexed, days, target, direct, false);
    return obstacle && days.rep.overnight?.maxNights && fitsWithOneNight(indexed, days, target) ? undefined : obstacle;
  });
}

/** Where the way itself is too long for any day, and a night away would do. */
function nightNeeded({ indexed, least }: Grounds, days: RepDays, target: Target): Obstacle | undefined {
  const [{ hours, limit }] = days.working
    .filter((day) => target.windows[day - 1].length > 0)
    .map((day) => indexed.repDay(days.place, day))
    .map((repDay) => ({
      hours: tidy(least.out(repDay, target.place) + target.customer.duration + least.back(repDay, target.place)),
      limit: repDay.longestTour,
    }))
    .sort((a, b) => a.hours - a.limit - (b.hours - b.limit) || 0);
  const isNeeded = hours > limit + SLACK && fitsWithOneNight(indexed, days, target);
  return isNeeded ? { reason: "needsNight", rep: days.rep.id, hours, limit } : undefined;
}

/** The most telling of the true reasons, once `obstacle` is proved for all allowed reps. */
function provedReason(grounds: Grounds, target: Target, obstacle: Obstacle, allowed: RepDays[]): ProvedReason {
  if (obstacle.reason === "daysLocked") return obstacle;
  const others = grounds.reps.filter(({ rep }) => !mayBeVisitedBy(target.customer, rep));
  const other = alone(grounds, others, target);
  if ("place" in other) return { reason: "repNotAllowed", rep: other.rep.id };
  if (allowed.length === 0 && others.length > 0) return { reason: "repNotAllowed" };
  if (obstacle.reason !== "homeTooLate" && obstacle.reason !== "dayTooLong") return obstacle;
  const closest = allowed.find(({ rep }) => rep.id === obstacle.rep)!;
  return nightNeeded(grounds, closest, target) ?? obstacle;
}

const leavesNoDay = (obstacle?: Obstacle): boolean =>
  obstacle?.reason === "closed" || obstacle?.reason === "noRepWorks";

/** The rules without which one of the first reps could go. Failing that, those that hide what else is in the way. */
function rulesBehind({ rules }: Grounds, target: Target, obstacle: Obstacle, reps: RepDays[]): RuleInTheWay[] {
  const closest = reps.filter(({ rep }) => "rep" in obstacle && rep.id === obstacle.rep);
  const tests = [(left?: Obstacle): boolean => !left];
  if (leavesNoDay(obstacle)) tests.push((left) => !leavesNoDay(left));
  if (obstacle.reason === "busy") tests.push((left) => !leavesNoDay(left) && left?.reason !== "busy");
  for (const isCleared of tests) {
    for (const days of new Set([...closest, ...reps.slice(0, NEAREST_REPS)])) {
      const found = rules.ofTourAlone(days, target, isCleared);
      if (found.length) return found;
    }
  }
  return [];
}

/** The proof in the terms that the planner wrote. `allowed` has the nearest rep first. */
function writtenReason(grounds: Grounds, target: Target, proof: Obstacle, allowed: RepDays[]): Reason {
  const { indexed, origins } = grounds;
  const { id } = target.customer;
  const dueDay = origins.customers.get(id)?.find((origin) => origin.rule === "notDue")?.dueDay ?? 1;
  if (dueDay > indexed.problem.days) return { reason: "notDue", dueDay, proved: true };
  const rules = rulesBehind(grounds, target, proof, allowed);
  const others = rules.filter(({ rule }) => rule !== "notDue");
  if (others.length < rules.length)
    return { reason: "notDue", dueDay, ...(!leavesNoDay(proof) && { later: proof }), ...named(others), proved: true };

  const reason = provedReason(grounds, target, proof, allowed);
  const bar = reason.reason === "repNotAllowed" && reason.rep !== undefined && whyNotBy(origins, id, reason.rep);
  if (bar)
    rules.unshift(
      bar.rule === "owner" ? { rule: "owner", rep: bar.reps![0], days: [] } : { rule: "appointment", days: [] },
    );
  const isOpen = rules.some(({ rule }) => rule !== "closedOn" && rule !== "openTooBriefly");
  return {
    ...(reason === proof && leavesNoDay(proof) && isOpen ? { reason: "noDayLeft" } : reason),
    ...named(rules),
    proved: true,
  };
}

function reasonWithoutMove(grounds: Grounds, target: Target): Reason {
  const { indexed, least, rules } = grounds;
  const allowed = grounds.reps.filter(({ rep }) => mayBeVisitedBy(target.customer, rep));
  const proof = commonObstacle(allowed, (days) => repObstacle(indexed, days, target, least, true));
  const drive = allowed.map(({ place }) => indexed.hours(place, target.place));
  const nearestFirst = [...allowed.keys()].sort((a, b) => drive[a] - drive[b] || 0).map((k) => allowed[k]);
  if ("reason" in proof) return writtenReason(grounds, target, proof, nearestFirst);
  const direct = alone(grounds, nearestFirst, target);
  if ("reason" in direct)
    return {
      reason: "onlyViaOthers",
      direct,
      ...named(rulesBehind(grounds, target, direct, nearestFirst)),
      proved: false,
    };
  return { reason: "noRoom", rep: direct.rep.id, ...named(rules.ofAdding(direct, target, direct.open)), proved: false };
}

/** That a visit can wait says more than what it would cost, and its worth on a day is not a rule of the planner's. */
function underRhythm(reason: Reason, origins: CustomerOrigin[] = []): Reason {
  const rhythm = origins.find((origin) => origin.rule === "rhythm");
  if (!rhythm || reason.proved) return reason;
  if (rhythm.canWaitUntil !== undefined && reason.reason !== "wouldGain")
    return { reason: "canWait", until: rhythm.canWaitUntil, proved: false };
  const { rules = [], ...plain } = reason;
  return { ...plain, ...named(rules.filter(({ rule }) => rule !== "earnsLess")) };
}

/** One entry for each customer with no visit, in the problem's order. */
export function explainLeftOut(
  problem: Problem,
  { tours, givenUp }: Pick<Plan, "tours" | "givenUp">,
  origins = NO_ORIGINS,
): NotVisited[] {
  const indexed = indexProblem(givenUp ? withoutDemands(problem, givenUp) : problem);
  const visited = visitDaysOf(tours);
  const leftOut = [...indexed.customers.values()].filter(
    ({ customer }) => !customer.meeting && !visited.has(customer.id),
  );
  const grounds: Grounds = {
    indexed,
    origins,
    reps: teamDaysOf(indexed),
    least: leastHours(indexed) ?? NO_TIME,
    rules: new RulesInTheWay(indexed, origins, tours),
  };
  const openings = openingsOf(indexed, grounds.reps, tours);
  const most = Math.max(TOURS_TRIED.each, Math.floor(TOURS_TRIED.inAll / leftOut.length));
  return leftOut.map(({ customer, place }): NotVisited => {
    if (mostVisits(customer) === 0) return { customer: customer.id, reason: "noVisitWanted", proved: true };
    const target = targetOf(indexed, customer, place);
    const move = bestMove(indexed, openings, target, most);
    const reason = move ? reasonOfMove(grounds, target, move) : reasonWithoutMove(grounds, target);
    return { customer: customer.id, ...underRhythm(reason, origins.customers.get(customer.id)) };
  });
}
