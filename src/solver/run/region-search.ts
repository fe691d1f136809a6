// The search of a large problem: one annealing run over the whole time, which the workers share region by region.
import type { Problem } from "../../model/problem";
import type { TravelHours } from "../../model/travel";
import type { NumberedTour } from "../instance/instance";
import { Random } from "../search/random";
import { Regions } from "./regions";
import { temperatureAt, type SearchJob, type SearchPlan } from "./search-plan";

const HOT = 0.6;
/** Going on from a given plan keeps most of it. */
const WARM = 0.06;
const COLD = 0.02;
/** The last share of the time keeps each region's best instead of its last. */
const POLISH = 0.04;
/** Many short turns keep the borders between regions moving. */
const TURNS_BY_REP = 40;
/** A turn must be long enough to repay the setting up of its region. */
const SECONDS_BY_CUSTOMER = 0.0003;
const [SHORTEST_TURN, LONGEST_TURN] = [0.1, 0.35];
const QUICK_SECONDS = 0.01;
const MILLISECONDS_BETWEEN_CHECKS = 1000;

export class RegionSearch implements SearchPlan {
  private readonly regions: Regions;
  private readonly hot: number;
  /** A plan is not shown while some reps have not had their first turn. */
  private readonly unplanned: Set<number>;
  private checkedAt = -Infinity;
  private isChecked = true;

  constructor(
    private readonly problem: Problem,
    hours: TravelHours,
    start: NumberedTour[],
    private readonly seconds: number,
    private readonly threads: number,
    seed: number,
  ) {
    this.regions = new Regions(problem, hours, new Random(seed), Math.max(2, Math.ceil(problem.reps.length / threads)));
    this.regions.put([], start);
    this.unplanned = new Set(problem.reps.keys());
    this.hot = start.length > 0 ? WARM : HOT;
  }

  next(secondsLeft: number): SearchJob | undefined {
    const { regions } = this;
    const isFirstRound = regions.turns.includes(0);
    const region = regions.take();
    if (!region) return undefined;
    // Turns that a rep gets, if all are like this one.
    const sweeps = (seconds: number): number =>
      (this.seconds * this.threads * region.reps.length) / this.problem.reps.length / seconds;
    const usual = Math.max(
      SHORTEST_TURN,
      Math.min(LONGEST_TURN, sweeps(TURNS_BY_REP)),
      SECONDS_BY_CUSTOMER * region.customers.length,
    );
    const seconds = Math.min(secondsLeft, isFirstRound ? QUICK_SECONDS : usual);
    // A turn cools down to where the rep's next one will begin, and the last one to the end.
    const share = 1 - secondsLeft / this.seconds;
    const until = share + 1 / sweeps(usual);
    const isLast = isFirstRound || until > 1 - POLISH;
    const hot = isFirstRound ? COLD : temperatureAt(this.hot, COLD, share);
    const cold = isLast ? COLD / 1.5 : temperatureAt(this.hot, COLD, until);
    const start = region.reps.flatMap((rep) => regions.tours[rep]);
    return {
      task: { kind: "search", region, stretch: { start, seconds, hot, cold } },
      finish: (result) => {
        regions.release(region);
        if (!result) return undefined;
        regions.put(region.reps, (isLast ? result.best : result.last).tours);
        this.isChecked = false;
        for (const rep of region.reps) this.unplanned.delete(rep);
        const isDue = performance.now() > this.checkedAt + MILLISECONDS_BETWEEN_CHECKS;
        return isDue && this.unplanned.size === 0 ? this.latest() : undefined;
      },
    };
  }

  latest(): NumberedTour[] | undefined {
    if (this.isChecked) return undefined;
    this.isChecked = true;
    this.checkedAt = performance.now();
    return this.regions.tours.flat();
  }
}
