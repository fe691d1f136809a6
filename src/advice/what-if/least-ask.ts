// Cuts generous windows back to the least that a plan needs.
import type { IndexedProblem } from "../../model/indexed";
import type { TourDraft } from "../../model/plan";
import type { TimeWindow } from "../../model/problem";
import { schedulePlan } from "../../model/schedule";
import type { Proposal } from "../advice";

type WindowProposal = Proposal & { kind: "window" };

const STEP = 0.25;

const length = (windows: TimeWindow[]): number => windows.reduce((sum, { from, to }) => sum + to - from, 0);

/** The end as it is, and then each quarter of an hour on the clock towards `widest`. */
function endsBetween(own: number, widest: number): number[] {
  const direction = Math.sign(widest - own);
  const ends = [own];
  for (let step = Math.floor((direction * own) / STEP) + 1; step * STEP < direction * widest; step++) {
    ends.push(direction * step * STEP + 0);
  }
  return ends;
}

/** Moves each end of `wide` back towards `own`, as far as `works` allows. */
function narrowed(own: TimeWindow[], wide: TimeWindow[], works: (windows: TimeWindow[]) => boolean): TimeWindow[] {
  const cutBack = (ends: ("from" | "to")[]): TimeWindow[] => {
    let windows = wide;
    for (const end of ends) {
      for (const [k, window] of own.entries()) {
        const tries = endsBetween(window[end], wide[k][end]).map((time) =>
          windows.map((each, i) => (i === k ? { ...each, [end]: time } : each)),
        );
        windows = tries.find(works) ?? windows;
      }
    }
    return windows;
  };
  const [later, earlier] = [cutBack(["from", "to"]), cutBack(["to", "from"])];
  return length(earlier) < length(later) ? earlier : later;
}

/** The tour as it is, backwards, and with the customer at each position. The solver had no reason to prefer any. */
function ordersOf({ stops }: TourDraft, customer: string): string[][] {
  const others = stops.filter((id) => id !== customer);
  return [stops, [...stops].reverse(), ...stops.map((_, k) => [...others.slice(0, k), customer, ...others.slice(k)])];
}

/** `tours` keep every rule under the proposal. Those that are returned do so too, and earn as much. */
export function leastAsk(
  indexed: IndexedProblem,
  proposal: WindowProposal,
  tours: TourDraft[],
): { proposal: WindowProposal; tours: TourDraft[] } {
  const own = indexed.customers.get(proposal.customer);
  const visiting = tours.filter(({ stops }) => stops.includes(proposal.customer));
  if (!own || visiting.length === 0) return { proposal, tours };
  // Only these reps' own rules can depend on the windows.
  const reps = indexed.problem.reps.filter(({ id }) => visiting.some(({ rep }) => rep === id));
  const lockedTours = indexed.problem.lockedTours?.filter(({ rep }) => reps.some(({ id }) => id === rep));
  // The others keep their positions, by which their days are looked up.
  const all = indexed.problem.reps.map((rep) => (reps.includes(rep) ? rep : { ...rep, minVisits: 0 }));
  const probe = {
    ...indexed,
    problem: { ...indexed.problem, reps: all, customers: [], lockedTours },
    customers: new Map(indexed.customers),
  };
  const valueOf = (drafts: TourDraft[], windows: TimeWindow[]): number => {
    probe.customers.set(proposal.customer, { ...own, customer: { ...own.customer, windows } });
    const { value, faults } = schedulePlan(
      probe,
      drafts.filter(({ rep }) => reps.some(({ id }) => id === rep)),
    );
    return faults.length ? -Infinity : value;
  };
  const least = valueOf(tours, proposal.windows) - 1e-6;
  const [{ windows, drafts }] = ordersOf(visiting[0], proposal.customer)
    .map((stops) => tours.map((tour) => (tour === visiting[0] ? { ...tour, stops } : tour)))
    .filter((each) => valueOf(each, proposal.windows) >= least)
    .map((each) => ({
      drafts: each,
      windows: narrowed(own.customer.windows ?? [], proposal.windows, (tried) => valueOf(each, tried) > -Infinity),
    }))
    .sort((a, b) => length(a.windows) - length(b.windows));
  return { proposal: { ...proposal, windows }, tours: drafts };
}
