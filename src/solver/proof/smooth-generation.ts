// Column generation on the smooth master, cooling as the pool fills. It gives large problems their bound, and smaller
// ones a pool from which the simplex master converges in a few rounds.
import type { Instance } from "../instance/instance";
import { reducedCost, type Duals, type Fractional, type TripColumn } from "../master/formulation";
import { solveSmooth, type Strides } from "../master/smooth-master";
import type { Effort } from "../pricing/pricer";
import { Random } from "../search/random";
import type { GlobalBounds } from "./global-bounds";
import { PricingLevels } from "./pricing-levels";
import { type Relaxation, type Work } from "./relaxation";
import { roundedPlan } from "./rounding";

/** As shares of the price of a typical visit. Exact pricing begins at "warm". */
const TEMPERATURE = { hot: 0.1, warm: 0.04, cold: 0.008 };
/** How far the dual of a customer may move in one solve, in the same unit; at most two temperatures. */
const REACH = 0.12;

const TRIPS_BY_DAY = 12;
/** Heuristic pricing also returns trips this many temperatures below zero. */
const WANTED_BELOW = 3;
/** The pool is full enough when pricing beats it by less than this many temperatures a tour. */
const SETTLED = 3;
/** The share of the time left that heuristic pricing may take before the first bound, and before each further one. */
const WARM_UP_SHARE = 0.25;
const PREPARATION_SHARE = 0.08;
const MOST_ROUNDS_AT_ONE_TEMPERATURE = 25;
/** Exact rounds end when all that they could still gain is less than this share of the gap. */
const NEGLIGIBLE_GAIN = 0.1;
/** While the search is still hot, its gap says little. It ends at about this share of the price of all visits. */
const USUAL_GAP = 0.03;
const POOL_BY_CUSTOMER = 40;

export class SmoothGeneration {
  solution: Fractional;
  /** What the bound would be if the pool held the best trips. */
  poolBound = -Infinity;
  /** Whether an exact round had to be given up for lack of time. */
  isOutOfTime = false;
  /** What the bound would be if the last round had missed nothing. */
  private estimate = Infinity;
  private relativeTemperature = TEMPERATURE.hot;
  private levels: PricingLevels | undefined;
  private readonly strides: Strides = [];
  private readonly random = new Random(1);

  /** `real` is the instance that plans are made for, and `scale` the price of a typical visit. */
  constructor(
    readonly relaxation: Relaxation,
    private readonly globalBounds: GlobalBounds,
    private readonly real: Instance,
    duals: Duals,
    private readonly scale: number,
  ) {
    this.solution = { value: 0, duals, support: [] };
  }

  /** Whether exact pricing is quick enough without help for the simplex master to go on. */
  get isPricingQuick(): boolean {
    return !this.isOutOfTime && this.levels?.isStrictest !== false;
  }

  /** Fills the pool by heuristic pricing alone. */
  *warmUp(from: keyof typeof TEMPERATURE): Work {
    const until = performance.now() + 1000 * WARM_UP_SHARE * this.globalBounds.secondsLeft;
    this.relativeTemperature = TEMPERATURE[from];
    for (
      let rounds = 1, isFirst = true;
      (isFirst || performance.now() < until) && !this.globalBounds.isOver;
      rounds++
    ) {
      const isSettled = (yield* this.round("heuristic", isFirst)) && !isFirst;
      isFirst = false;
      if (!isSettled && rounds < MOST_ROUNDS_AT_ONE_TEMPERATURE) continue;
      if (this.relativeTemperature <= TEMPERATURE.warm) return;
      yield* this.coolTo(Math.max(TEMPERATURE.warm, 0.6 * this.relativeTemperature));
      rounds = 0;
    }
  }

  /** Exact rounds, each of which gives a bound, with heuristic ones before them to find the cycles and tours that they would. */
  *converge(mostRounds: number): Work {
    const { globalBounds } = this;
    const levels = (this.levels = new PricingLevels(this.relaxation, this.solution, globalBounds.secondsLeft));
    for (let rounds = 1; rounds <= mostRounds && !globalBounds.isOver && !this.isOutOfTime; rounds++) {
      yield* this.prepare();
      const { secondsLeft } = globalBounds;
      const isSettled = (yield* this.round("exact")) || rounds % 5 === 0;
      const hasConverged =
        isSettled && (this.relativeTemperature <= TEMPERATURE.cold || this.gainsLittle(NEGLIGIBLE_GAIN));
      const isStricter = levels.adapt(1 - globalBounds.secondsLeft / secondsLeft, hasConverged);
      const hasGrown = this.forbidNightCycles(rounds) || isStricter;
      if (!isSettled) continue;
      if (hasConverged && !hasGrown) break;
      yield* this.coolTo(Math.max(TEMPERATURE.cold, (hasGrown ? 0.85 : 0.5) * this.relativeTemperature));
    }
    this.solution = { ...this.solution, duals: levels.retire(this.solution.duals) };
  }

  /** Whether the pool shows that the bound cannot fall by more than this share of the gap. */
  gainsLittle(share: number): boolean {
    const { value, bound, target } = this.globalBounds;
    const visits = this.solution.support.reduce(
      (sum, { column, amount }) => sum + amount * (column.trip?.visits ?? 0),
      0,
    );
    const gap = Math.min(bound - target, USUAL_GAP * this.scale * visits);
    return value > -Infinity && Math.abs(bound - this.poolBound) < share * gap;
  }

  /**
   * Long tours make the duals swing, and an exact round at the end of a swing is wasted. So unless every round was
   * better than the last, it goes back to the duals that promised the lowest bound.
   */
  private *prepare(): Work {
    const until = performance.now() + 1000 * PREPARATION_SHARE * this.globalBounds.secondsLeft;
    let best = { duals: this.solution.duals, estimate: Infinity };
    let hasSwung = false;
    for (let rounds = 0; rounds < MOST_ROUNDS_AT_ONE_TEMPERATURE && performance.now() < until; rounds++) {
      const { duals } = this.solution;
      const isSettled = yield* this.round("heuristic");
      const isSwing = this.estimate > best.estimate + this.noise;
      hasSwung ||= isSwing;
      if (this.estimate < best.estimate) best = { duals, estimate: this.estimate };
      if (isSettled && !isSwing) break;
    }
    if (hasSwung) this.solution = { ...this.solution, duals: best.duals };
  }

  /**
   * Cycles across a night are too many to forbid them all, so the duals have to price out most. Only those in use are
   * forbidden, the short ones first. Says whether there were any.
   */
  private forbidNightCycles(stage: number): boolean {
    const used = this.solution.support.filter(({ column, amount }) => amount > 0.02 && column.trip?.days[1]);
    return (
      this.relaxation.forbidCycles(
        used.map(({ column }) => column),
        3 + stage,
      ) !== undefined
    );
  }

  private get temperature(): number {
    return this.relativeTemperature * this.scale;
  }

  private get tourCount(): number {
    return this.relaxation.instance.shifts.reduce((sum, { days }) => sum + days.length, 0);
  }

  /** Estimates of the bound that differ by less are as good as each other. */
  private get noise(): number {
    return SETTLED * this.tourCount * this.temperature;
  }

  /** One round of pricing and solving. Says whether pricing found little that the pool lacked. */
  private *round(effort: Effort, isFirst = false): Work<boolean> {
    const { relaxation, globalBounds, temperature, levels } = this;
    const { instance } = relaxation;
    const foreseen = effort === "exact" ? Math.max(0, this.estimate - this.poolBound) / this.tourCount : 0;
    let duals = this.forPricing(0);
    this.poolBound = relaxation.priceFromPool(duals, Infinity, 0).estimate;
    if (levels?.chargesWork && foreseen > 0) duals = this.forPricing(foreseen);
    const mostTrips = Math.ceil((TRIPS_BY_DAY * Math.max(this.tourCount, 5)) / instance.shifts.length);
    // The first duals are a guess, at which no trip may be near zero.
    const threshold = effort === "exact" ? 0 : isFirst ? -Infinity : -WANTED_BELOW * temperature;
    const request = {
      effort,
      threshold,
      mostTrips,
      allowsCycles: levels !== undefined,
      deadline: globalBounds.deadline,
    };
    const { bound, estimate, columns } = yield* relaxation.price(duals, request, true);
    globalBounds.tighten(bound);
    this.isOutOfTime = estimate === Infinity;
    this.estimate = estimate;

    const isGoodDayTour = (column: TripColumn): boolean =>
      column.trip.days.length === 1 && reducedCost(column, duals) > temperature;
    if (levels) relaxation.forbidCycles(columns.filter(isGoodDayTour));
    if (levels) this.solution = { ...this.solution, duals: levels.split(this.solution.duals) };
    yield* this.coolTo(this.relativeTemperature);
    this.trimPool();
    if (this.relativeTemperature < TEMPERATURE.hot)
      globalBounds.hint(() => roundedPlan(this.real, this.solution, this.random));
    return estimate - this.poolBound < this.noise;
  }

  /**
   * Where work is charged, a higher price for the day makes cycles pay less, and labelling much quicker. It costs the
   * bound nothing as long as some tour still breaks even, so it takes in the `gain` that pricing is likely to find.
   */
  private forPricing(gain: number): Duals {
    const { relaxation, levels } = this;
    if (!levels) return relaxation.tightened(this.solution.duals);
    const tight = relaxation.tightened(levels.split(this.solution.duals, 0), levels.chargesWork);
    return levels.raised(relaxation.tightened(levels.split(tight)), gain);
  }

  private *coolTo(relativeTemperature: number): Work {
    this.relativeTemperature = relativeTemperature;
    const reach = Math.min(REACH * this.scale, 2 * this.temperature);
    this.solution = solveSmooth(
      this.relaxation.formulation,
      this.solution.duals,
      this.temperature,
      reach,
      this.strides,
    );
    yield;
  }

  private trimPool(): void {
    const { formulation, instance } = this.relaxation;
    formulation.trim(this.solution.duals, Math.max(10_000, POOL_BY_CUSTOMER * instance.customerCount));
  }
}
