// The part of a large plan that a change can reach at first hand: a few reps, their customers, and those left out
// nearby. Any plan for the part fits with the other reps' tours as they are.
import type { IndexedProblem } from "../../model/indexed";
import type { Tour } from "../../model/plan";
import type { Customer, Problem } from "../../model/problem";
import { residualCustomer, type SettledVisit } from "../../model/residual";
import { mostVisits } from "../../model/rules";
import type { Proposal } from "../advice";
import { withRoomFor } from "./apply-proposal";
import { travelBetween } from "./places";

/** Up to either size, a problem is solved as a whole. */
const WHOLE = { customers: 150, reps: 3 };
const PART = { reps: 3, leftOut: 120 };

export const isSmall = ({ reps, customers }: Problem): boolean =>
  customers.length <= WHOLE.customers || (reps.length <= WHOLE.reps && customers.length <= 2 * WHOLE.customers);

/** Hours to a place from the nearest of the spots where the change happens. */
type Nearness = (place: number) => number;

/** A problem may name only its own reps. */
function amongReps(customer: Customer, repIds: Set<string>): Customer {
  const own = (ids: string[] | undefined): string[] | undefined => ids?.filter((id) => repIds.has(id));
  const adjustments = customer.adjustments
    ?.map((adjustment) => ({ ...adjustment, reps: own(adjustment.reps) }))
    .filter(({ reps }) => reps?.length !== 0);
  return { ...customer, reps: own(customer.reps), adjustments };
}

/** The reps whom the proposal names or who visit its customer, and then the nearest. */
function repsFor(indexed: IndexedProblem, tours: Tour[], proposal: Proposal, nearness: Nearness): Set<string> {
  const hours = new Map([...indexed.reps].map(([id, { place }]) => [id, nearness(place)]));
  const chosen = new Set("rep" in proposal ? [proposal.kind === "newRep" ? proposal.like : proposal.rep] : []);
  for (const { rep, stops } of tours) {
    for (const { customer } of stops) {
      if ("customer" in proposal && customer === proposal.customer) chosen.add(rep);
      const place = indexed.customers.get(customer)?.place;
      if (place !== undefined) hours.set(rep, Math.min(hours.get(rep) ?? Infinity, nearness(place)));
    }
  }
  for (const [id] of [...hours].sort((a, b) => a[1] - b[1] || 0)) if (chosen.size < PART.reps) chosen.add(id);
  return chosen;
}

export function neighbourhoodOf(
  indexed: IndexedProblem,
  tours: Tour[],
  proposal: Proposal,
  nearness: Nearness,
): Problem {
  const { hours } = indexed;
  // The visits that stay must keep their distance from one on an added day too.
  const problem = proposal.kind === "extraDay" ? withRoomFor(indexed.problem, proposal.days) : indexed.problem;
  const repIds = repsFor(indexed, tours, proposal, nearness);
  const reps = [...indexed.reps.values()].filter(({ rep }) => repIds.has(rep.id));
  const kept = new Set<string>();
  const elsewhere = new Map<string, SettledVisit[]>();
  for (const { rep, day, stops } of tours) {
    for (const { customer } of stops) {
      if (repIds.has(rep)) kept.add(customer);
      else elsewhere.set(customer, [...(elsewhere.get(customer) ?? []), { rep, day }]);
    }
  }
  if ("customer" in proposal) kept.add(proposal.customer);
  if ("site" in proposal && "customer" in proposal.site) kept.add(proposal.site.customer);

  // Those near the change count as nearer than those near a neighbour's base.
  const remoteness = (place: number): number =>
    Math.min(nearness(place), ...reps.map((rep) => 2 * hours(rep.place, place)));
  const offered = [...indexed.customers.values()]
    .filter(({ customer: { id, windows, meeting } }) => !kept.has(id) && !meeting && windows?.length !== 0)
    .filter(({ customer }) => (elsewhere.get(customer.id)?.length ?? 0) < (customer.sameRep ? 1 : mostVisits(customer)))
    .map(({ customer, place }) => ({ id: customer.id, hours: remoteness(place) }))
    .sort((a, b) => a.hours - b.hours || 0);
  for (const { id } of offered.slice(0, PART.leftOut)) kept.add(id);

  const customers = [...indexed.customers.values()].filter(({ customer }) => kept.has(customer.id));
  const named = new Set(reps.flatMap(({ rep }) => rep.onDays?.flatMap(({ start, end }) => [start, end]) ?? []));
  const [firstCustomer, firstPlace] = [problem.reps.length, problem.reps.length + problem.customers.length];
  const places = (problem.places ?? []).flatMap(({ id }, k) => (named.has(id) ? { place: firstPlace + k } : []));
  return {
    ...problem,
    travel: travelBetween(
      problem.travel,
      [...reps, ...customers, ...places].map(({ place }) => place),
    ),
    reps: reps.map(({ place }) => problem.reps[place]),
    customers: customers
      .map(({ place }) => problem.customers[place - firstCustomer])
      .map((customer) => amongReps(residualCustomer(problem, customer, elsewhere.get(customer.id) ?? []), repIds)),
    places: places.map(({ place }) => indexed.places[place]),
    lockedTours: problem.lockedTours?.filter(({ rep }) => repIds.has(rep)),
  };
}
