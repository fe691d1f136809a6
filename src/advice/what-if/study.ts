// What all what-if questions about one plan share.
import { indexProblem, type IndexedProblem } from "../../model/indexed";
import type { Origins } from "../../model/origins";
import { draftOf, type Plan } from "../../model/plan";
import type { Place, Problem } from "../../model/problem";
import { drivable, originsOf, routeOf } from "../../model/route";
import { travelHours } from "../../model/travel";
import type { Proposal, Site } from "../advice";
import { coordinatesOf } from "./apply-proposal";

export interface Study {
  indexed: IndexedProblem;
  origins: Origins;
  plan: Plan;
  /** By visited customer: the rep, what the visit earns in the plan, and what the driving for it costs. */
  visits: Map<string, { rep: string; earns: number; detourCost: number }>;
  /** The planner's candidates and the customers' places, by their position as a place. */
  candidates: Map<number, Site>;
  customerSites: Map<number, Site>;
  /** The problem's hours, with the candidates as further places after its own. */
  hours: IndexedProblem["hours"];
}

/** Several proposals are rivals, the most promising first. They are worked out only when their turn comes. */
export interface Question {
  proposals: () => Proposal[];
  /** Its share of the time, against other questions. */
  weight: number;
}

function visitsOf(indexed: IndexedProblem, { tours }: Plan): Study["visits"] {
  const { hours } = indexed;
  const visits: Study["visits"] = new Map();
  const drafts = tours.map(draftOf);
  const origins = originsOf(drafts);
  for (const { rep, repDay, start, visits: stops } of drafts.flatMap(
    (draft, k) => routeOf(indexed, draft, origins[k]) ?? [],
  )) {
    const places = [start, ...stops.map(({ place }) => place), repDay.end];
    stops.forEach(({ customer }, k) => {
      const [from, at, to] = places.slice(k, k + 3);
      const detour = Math.max(0, drivable(hours(from, at) + hours(at, to) - hours(from, to)));
      visits.set(customer.id, { rep: rep.id, earns: repDay.earns(customer), detourCost: repDay.driveCost(detour) });
    });
  }
  return visits;
}

/** A travel matrix has no times for other places. */
export const canTryCandidates = ({ travel }: Problem): boolean => travel.kind !== "matrix";

export function studyOf(problem: Problem, plan: Plan, givenCandidates: Place[], origins: Origins): Study {
  const indexed = indexProblem(problem);
  const candidates = canTryCandidates(problem) ? givenCandidates : [];
  const places = indexed.places.length;
  return {
    indexed,
    origins,
    plan,
    visits: visitsOf(indexed, plan),
    candidates: new Map(
      candidates.map((place, k) => [places + k, { ...coordinatesOf(place), candidate: place.name ?? place.id }]),
    ),
    customerSites: new Map(
      [...indexed.customers]
        .filter(([, { customer }]) => !customer.meeting)
        .map(([id, { customer, place }]) => [place, { ...coordinatesOf(customer), customer: id }]),
    ),
    hours: candidates.length
      ? travelHours({ ...problem, places: [...(problem.places ?? []), ...candidates] })
      : indexed.hours,
  };
}

/** Hours to a place from the nearest spot that a proposal concerns. */
export function nearnessTo({ indexed, hours, candidates }: Study, proposal: Proposal): (place: number) => number {
  const site = "site" in proposal ? proposal.site : undefined;
  const spots = [
    "rep" in proposal ? indexed.reps.get(proposal.rep)?.place : indexed.customers.get(proposal.customer)?.place,
    site && "customer" in site
      ? indexed.customers.get(site.customer)?.place
      : [...candidates].find(([, each]) => each === site)?.[0],
  ].filter((spot) => spot !== undefined);
  return (place) => Math.min(...spots.map((spot) => (spot === place ? 0 : hours(spot, place))));
}
