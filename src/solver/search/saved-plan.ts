// A copy of the working plan that is cheap to renew, since only the tours that have changed are copied again.
import type { NumberedTour } from "../instance/instance";
import { withoutTwins } from "../instance/twins";
import { NumberSet } from "./number-set";
import type { WorkingPlan } from "./working-plan";

export interface ScoredTours {
  tours: NumberedTour[];
  /** The value less the weight of unmet demands. */
  score: number;
}

export class SavedPlan {
  score = -Infinity;
  /** By the index of the working plan's tour. */
  private readonly tours: (NumberedTour | undefined)[] = [];
  private readonly outdated: NumberSet;

  constructor(private readonly plan: WorkingPlan) {
    this.outdated = new NumberSet(plan.tours.length);
    for (const { index } of plan.tours) this.outdated.add(index);
  }

  /** To be called before each commit. */
  noteChanges(): void {
    const { touched, touchedCount } = this.plan;
    for (let k = 0; k < touchedCount; k++) this.outdated.add(touched[k].index);
  }

  save(score: number): void {
    const { outdated, plan } = this;
    for (let k = 0; k < outdated.size; k++) {
      const tour = plan.tours[outdated.items[k]];
      this.tours[tour.index] = tour.isUsed
        ? { rep: tour.rep.index, day: tour.day, stops: tour.stops(), staysOver: tour.staysOver }
        : undefined;
    }
    outdated.clear();
    this.score = score;
  }

  scoredTours(): ScoredTours {
    const tours = this.tours.filter((tour) => tour !== undefined);
    return { tours: withoutTwins(this.plan.instance, tours), score: this.score };
  }
}
