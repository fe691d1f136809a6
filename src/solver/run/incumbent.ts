// The best plan so far. Nothing gets in here without passing the model's checker.
import { demandKey, demandsOf, unmetDemandKey, withoutDemands, type Demand } from "../../model/demands";
import { indexProblem, type IndexedProblem } from "../../model/indexed";
import { draftOf, totalValue, type Tour, type TourDraft } from "../../model/plan";
import type { Problem } from "../../model/problem";
import { schedulePlan, type ScheduledPlan } from "../../model/schedule";
import type { NumberedTour } from "../instance/instance";

/** The planner's own plan is replaced only for a gain that shows in cents. */
const LEAST_GAIN_OVER_START = 0.005;

export interface CheckedPlan {
  tours: Tour[];
  value: number;
  unmet: Demand[];
  /** The value without the locked tours and less the cost of unmet demands, as the workers count it. */
  score: number;
  numbered: NumberedTour[];
}

export class Incumbent {
  best: CheckedPlan | undefined;
  readonly indexed: IndexedProblem;
  readonly lockedValue: number;
  private readonly demands: Map<string, Demand>;
  private readonly lockedDays: Set<string>;
  private leastGain = 1e-7;

  constructor(
    private readonly problem: Problem,
    private readonly locked: Tour[],
    private readonly giveUpCost: number,
  ) {
    this.indexed = indexProblem(problem);
    this.lockedValue = totalValue(locked);
    this.demands = new Map(demandsOf(problem).map((demand) => [demandKey(demand), demand]));
    this.lockedDays = new Set(problem.lockedTours?.map(({ rep, day }) => `${day} ${rep}`));
  }

  /** Takes the plan if it keeps the rules, and returns the part of it that the search can start from either way. */
  startFrom(drafts: TourDraft[]): NumberedTour[] {
    const { reps, customers } = this.indexed;
    const tours = drafts.flatMap(({ rep, day, stops, staysOver = false }) => {
      const place = reps.get(rep)?.place;
      if (place === undefined || this.lockedDays.has(`${day} ${rep}`)) return [];
      const known = stops.flatMap((id) => customers.get(id)?.place ?? []);
      return { rep: place, day, stops: known.map((stop) => stop - reps.size), staysOver };
    });
    tours.sort((a, b) => a.rep - b.rep || a.day - b.day);
    if (this.offer(tours)) this.leastGain = LEAST_GAIN_OVER_START;
    return tours;
  }

  /** Says whether the plan keeps the rules and is better. */
  offer(numbered: NumberedTour[]): boolean {
    const { reps, customers } = this.problem;
    const drafts = numbered.map((tour) => ({
      ...tour,
      rep: reps[tour.rep].id,
      stops: tour.stops.map((k) => customers[k].id),
    }));
    const unfixed = numbered.flatMap(({ day, stops, unfixed = [] }) =>
      unfixed.map((at): Demand => ({ kind: "fixedVisit", customer: customers[stops[at]].id, day })),
    );
    const indexed = unfixed.length > 0 ? indexProblem(withoutDemands(this.problem, unfixed)) : this.indexed;
    const schedule = (open: TourDraft[]): ScheduledPlan =>
      schedulePlan(indexed, [...this.locked.map(draftOf), ...open]);
    const first = schedule(drafts);
    // The work clock cannot tell the order of stops of no length that lie on both sides of busy time.
    const isMisordered = first.faults.some(({ code }) => code === "wrongTimes");
    const inOrder = (tour: Tour): TourDraft =>
      draftOf({ ...tour, stops: [...tour.stops].sort((a, b) => a.start - b.start) });
    const { tours, value, faults } = isMisordered
      ? schedule(first.tours.filter(({ rep, day }) => !this.lockedDays.has(`${day} ${rep}`)).map(inOrder))
      : first;
    const unmet = faults.flatMap((fault) => this.demands.get(unmetDemandKey(fault) ?? "") ?? []);
    if (unmet.length < faults.length) return false;
    unmet.push(...unfixed);
    const score = value - this.lockedValue - (unmet.length > 0 ? unmet.length * this.giveUpCost : 0);
    if (score <= (this.best?.score ?? -Infinity) + this.leastGain) return false;
    this.best = { tours, value, unmet, score, numbered };
    this.leastGain = 1e-7;
    return true;
  }
}
