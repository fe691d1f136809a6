// Gives each customer without a visit a reason: a proof where one is found, or else what stands in the way in this plan.
import { withoutDemands } from "../model/demands";
import { indexProblem, type IndexedProblem } from "../model/indexed";
import { NO_ORIGINS } from "../model/origins";
import { OPTIMALITY_TOLERANCE, type Plan } from "../model/plan";
import { SLACK, type Problem } from "../model/problem";
import { mayBeVisitedBy, mostVisits } from "../model/rules";
import { tidy } from "../model/schedule";
import { directHours, leastHours, type RoundTrip } from "./why-not/least-hours";
import { bestMove, type Move } from "./why-not/moves";
import { commonObstacle, fitsWithOneNight, repObstacle, targetOf, type Target } from "./why-not/obstacles";
import { openingsOf, visitCountsOf } from "./why-not/openings";
import type { NotVisited, Obstacle, PlanReason, ProvedReason, Reason } from "./reasons";
import { longestDay, repDaysOf, type RepDays } from "./why-not/rep-days";

interface Grounds {
  indexed: IndexedProblem;
  reps: RepDays[];
  /** Lower limits on the way there and back. */
  least: RoundTrip;
}

/** All customers together are held against about this many tours, and each against at least a few. */
const TOURS_TRIED = { inAll: 20_000, each: 8 };

const NO_TIME: RoundTrip = () => ({ out: 0, back: 0 });

function reasonOfMove({ rep, day, instead, gain, withNight }: Move, profit: number): PlanReason {
  if (gain > OPTIMALITY_TOLERANCE) return { reason: "wouldGain", rep, day, instead, gain };
  const loss = Math.max(0, -gain);
  if (instead.length) return { reason: "displaced", rep, day, instead, loss };
  return { reason: "costsMore", rep, day, cost: tidy(profit - gain), loss, ...(withNight && { withNight }) };
}

/** The first of these reps who can make the visit with no other customer's help, or else what stops them all. */
function alone({ indexed }: Grounds, reps: RepDays[], target: Target): Obstacle | RepDays {
  const direct = directHours(indexed);
  return commonObstacle(reps, (days) => {
    const obstacle = repObstacle(indexed, days, target, direct, false);
    return obstacle && days.rep.overnight?.maxNights && fitsWithOneNight(indexed, days, target) ? undefined : obstacle;
  });
}

/** Where the way itself is too long for a day, and a night away would do. */
function nightNeeded({ indexed, least }: Grounds, reps: RepDays[], target: Target): Obstacle | undefined {
  let nearest: (Obstacle & { hours: number }) | undefined;
  for (const days of reps) {
    const { out, back } = least(days.place, target.place);
    const [hours, limit] = [tidy(out + target.customer.duration + back), longestDay(days.rep)];
    if (hours <= limit + SLACK || hours >= (nearest?.hours ?? Infinity)) continue;
    if (fitsWithOneNight(indexed, days, target)) nearest = { reason: "needsNight", rep: days.rep.id, hours, limit };
  }
  return nearest;
}

/** The most telling of the true reasons, once `obstacle` is proved for all allowed reps. */
function provedReason(grounds: Grounds, target: Target, obstacle: Obstacle, allowed: RepDays[]): ProvedReason {
  if (obstacle.reason === "daysLocked") return obstacle;
  const others = grounds.reps.filter(({ rep }) => !mayBeVisitedBy(target.customer, rep));
  const other = alone(grounds, others, target);
  if ("place" in other) return { reason: "repNotAllowed", rep: other.rep.id };
  if (allowed.length === 0 && others.length > 0) return { reason: "repNotAllowed" };
  if (obstacle.reason !== "homeTooLate" && obstacle.reason !== "dayTooLong") return obstacle;
  const closest = allowed.filter(({ rep }) => rep.id === obstacle.rep);
  return nightNeeded(grounds, closest, target) ?? obstacle;
}

function reasonWithoutMove(grounds: Grounds, target: Target, dueDay = 1): Reason {
  const { indexed, least } = grounds;
  const allowed = grounds.reps.filter(({ rep }) => mayBeVisitedBy(target.customer, rep));
  const proof = commonObstacle(allowed, (days) => repObstacle(indexed, days, target, least, true));
  if ("reason" in proof) {
    const isNotDue = dueDay > indexed.problem.days || (dueDay > 1 && proof.reason === "closed");
    return {
      ...(isNotDue ? { reason: "notDue", dueDay } : provedReason(grounds, target, proof, allowed)),
      proved: true,
    };
  }
  const drive = allowed.map(({ place }) => indexed.hours(place, target.place));
  const nearestFirst = [...allowed.keys()].sort((a, b) => drive[a] - drive[b] || 0).map((k) => allowed[k]);
  const direct = alone(grounds, nearestFirst, target);
  if ("reason" in direct) return { reason: "onlyViaOthers", direct, proved: false };
  return { reason: "noRoom", rep: direct.rep.id, proved: false };
}

/** One entry for each customer with no visit, in the problem's order. */
export function explainLeftOut(
  problem: Problem,
  { tours, givenUp }: Pick<Plan, "tours" | "givenUp">,
  origins = NO_ORIGINS,
): NotVisited[] {
  const indexed = indexProblem(givenUp ? withoutDemands(problem, givenUp) : problem);
  const visited = visitCountsOf(tours);
  const leftOut = [...indexed.customers.values()].filter(({ customer }) => !visited.has(customer.id));
  const grounds = { indexed, reps: repDaysOf(indexed.problem), least: leastHours(indexed) ?? NO_TIME };
  const openings = openingsOf(indexed, grounds.reps, tours);
  const most = Math.max(TOURS_TRIED.each, Math.floor(TOURS_TRIED.inAll / leftOut.length));
  return leftOut.map(({ customer, place }): NotVisited => {
    if (mostVisits(customer) === 0) return { customer: customer.id, reason: "noVisitWanted", proved: true };
    const target = targetOf(indexed, customer, place);
    const move = bestMove(indexed, openings, target, most);
    if (move) return { customer: customer.id, ...reasonOfMove(move, customer.profit), proved: false };
    const due = origins.customers.get(customer.id)?.find((origin) => origin.rule === "notDue");
    return { customer: customer.id, ...reasonWithoutMove(grounds, target, due?.dueDay) };
  });
}
