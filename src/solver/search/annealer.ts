// Ruin and recreate under simulated annealing.
import type { Instance, NumberedTour } from "../instance/instance";
import { relatedCustomers } from "../instance/neighbours";
import { isOpenIn } from "../instance/shifts";
import { withoutTwins, withTwins } from "../instance/twins";
import { dearestTour } from "../instance/value-range";
import { Ruin } from "./ruin";
import { nightsInARow } from "./moves";
import { Random } from "./random";
import { Recreate } from "./recreate";
import { ruinAround } from "./string-removal";
import { TourCollector } from "./tour-collector";
import { WorkingPlan } from "./working-plan";

const NEIGHBOURS = 60;
const ATTEMPTS_BETWEEN_CLOCK_READS = 32;
/** Below this temperature, the tours that the search passes through are good enough for the master. */
const COLLECTING_TEMPERATURE = 0.06;
/** Longer tours than this freeze sooner, and are kept hotter. */
const USUAL_STOPS = 9;
/** How often an attempt starts at an unmet demand, while there is one. */
const DEMAND_RATE = 0.3;

/** A stretch of an annealing run. Temperatures are shares of what a typical visit earns. */
export interface Stretch {
  start: NumberedTour[];
  seconds: number;
  /** Where given, this many attempts take the place of the time, and the result depends on the seed alone. */
  attempts?: number;
  hot: number;
  cold: number;
}

export interface ScoredTours {
  tours: NumberedTour[];
  /** The value less the weight of unmet demands. */
  score: number;
}

export interface StretchResult {
  last: ScoredTours;
  best: ScoredTours;
  /** Good tours from along the way. */
  seen: NumberedTour[];
}

export class Annealer {
  private readonly plan: WorkingPlan;
  private readonly random: Random;
  private readonly ruin: Ruin;
  private readonly recreate: Recreate;
  private readonly collector: TourCollector;
  /** The customers whom some rep may visit. */
  private readonly seeds: number[] = [];
  /** More than any change of value, so that demands come first. */
  private readonly demandWeight: number;
  private readonly typicalProfit: number;

  constructor(instance: Instance, seed: number) {
    const { matrix, customerCount, shifts, profit } = instance;
    if (!matrix) throw new Error(`${customerCount} customers are too many to search at once`);
    const neighbours = relatedCustomers(instance, NEIGHBOURS);
    for (let k = 0; k < customerCount; k++) if (shifts.some((shift) => isOpenIn(shift, k))) this.seeds.push(k);
    const dearestDay = shifts.reduce((most, { repDay }) => Math.max(most, dearestTour(repDay)), 0);
    const totalProfit = this.seeds.reduce((sum, k) => sum + Math.abs(profit[k]), 0);
    this.typicalProfit = totalProfit / this.seeds.length || dearestDay / 10 || 1;
    const worstLoss = [...new Set(shifts.map(({ earnings }) => earnings))].reduce(
      (worst, all) => all.reduce((a, b) => Math.max(a, -b), worst),
      0,
    );
    this.demandWeight = 10 * (totalProfit + instance.dayCount * worstLoss + instance.dayCount * dearestDay + 1);
    this.random = new Random(seed);
    this.plan = new WorkingPlan(instance, matrix);
    this.ruin = new Ruin(this.plan, neighbours, this.random);
    this.recreate = new Recreate(this.plan, matrix, neighbours, this.random, this.demandWeight);
    this.collector = new TourCollector(instance.placeCount);
  }

  run({ start, seconds, attempts, hot, cold }: Stretch): StretchResult {
    const began = performance.now();
    const { plan, random, ruin, recreate } = this;
    this.load(withTwins(plan.instance, start));
    let best = this.snapshot();
    let { score } = best;
    const shareAfter = (made: number): number =>
      attempts === undefined ? (performance.now() - began) / Math.max(1000 * seconds, 1e-3) : made / attempts;
    for (let made = 0, share = 0; share < 1 && this.seeds.length > 0; share = shareAfter(made)) {
      made += ATTEMPTS_BETWEEN_CLOCK_READS;
      const temperature = hot * (cold / hot) ** share;
      const tolerance = temperature * this.typicalProfit * Math.sqrt(Math.max(1, plan.stopsByTour() / USUAL_STOPS));
      const needed = plan.neededCustomers();
      recreate.hourValue = plan.hourValue();
      for (let attempt = 0; attempt < ATTEMPTS_BETWEEN_CLOCK_READS; attempt++) {
        const seed = random.pick(needed.length > 0 && random.next() < DEMAND_RATE ? needed : this.seeds);
        ruinAround(ruin, seed);
        recreate.around(seed, ruin.removed);
        const proposed = this.score();
        if (proposed < score + tolerance * Math.log(random.next()) || !plan.touchedToursHold()) {
          plan.undo();
          continue;
        }
        if (temperature < COLLECTING_TEMPERATURE && proposed !== score)
          for (let k = 0; k < plan.touchedCount; k++) this.collector.see(plan.touched[k]);
        plan.commit();
        score = proposed;
        if (score > best.score + 1e-7) best = this.snapshot();
      }
    }
    return { last: this.snapshot(), best, seen: withoutTwins(plan.instance, this.collector.take()) };
  }

  private score(): number {
    return this.plan.value - this.demandWeight * this.plan.shortfall();
  }

  private snapshot(): ScoredTours {
    return { tours: withoutTwins(this.plan.instance, this.plan.toTours()), score: this.score() };
  }

  /** Takes over as much of a plan as keeps the rules; an empty one is filled greedily. */
  private load(tours: NumberedTour[]): void {
    const { plan, ruin } = this;
    for (const tour of plan.tours) {
      ruin.cutAfter(tour, 0);
      plan.settle(tour);
    }
    for (const { rep, day, stops, staysOver } of [...tours].sort((a, b) => a.day - b.day)) {
      const tour = plan.tourOn(rep, day);
      if (!tour) continue;
      ruin.append(tour, stops);
      ruin.setNight(tour, staysOver && tour.following !== undefined && nightsInARow(tour) <= tour.rep.maxNights);
    }
    ruin.mend();
    if (tours.length === 0) this.recreate.everywhere();
    ruin.mend();
    plan.commit();
  }
}
