// The proof from start to end: ever better bounds, and plans where it comes across them.
import type { Highs } from "highs";
import { hasFewCustomers, isDemanded, type Instance, type NumberedTour } from "../instance/instance";
import { withMergedDays } from "../instance/merged-days";
import { nearestCustomers } from "../instance/neighbours";
import { withTwins } from "../instance/twins";
import { Formulation, type Duals } from "../master/formulation";
import { SimplexMaster } from "../master/simplex-master";
import { tripsOf } from "../master/trips";
import { Memories } from "../pricing/memory";
import { ColumnGeneration } from "./column-generation";
import { firstBound, type FirstBound } from "./first-bound";
import type { GlobalBounds } from "./global-bounds";
import { Relaxation, type Work } from "./relaxation";
import { Root } from "./root";
import { SmoothGeneration } from "./smooth-generation";
import { Tree } from "./tree";
import { carriedOver, firstDuals } from "./warm-start";

/** How many neighbours a customer remembers at first, out of how many nearest. */
const MEMORY = { size: 4, among: 31 };

const FIRST_STAGE_SECONDS = 1.5;

export class Proof {
  /** The one being worked on. */
  private relaxation: Relaxation | undefined;
  private bestPlan: NumberedTour[] = [];
  /** What giving up a demand costs at first, where demands must hold. */
  private readonly penalty: number;

  constructor(
    private readonly highs: Highs,
    private readonly instance: Instance,
    readonly globalBounds: GlobalBounds,
  ) {
    this.penalty = 10 * instance.profit.reduce((most, profit) => Math.max(most, Math.abs(profit)), 100);
  }

  /** Takes tours from the search into the pool. */
  learn(tours: NumberedTour[]): void {
    if (!this.relaxation || this.relaxation.isEnumerated) return;
    const { instance, formulation } = this.relaxation;
    for (const days of tripsOf(instance, withTwins(instance, tours))) formulation.columnFor(days);
  }

  learnPlan(tours: NumberedTour[], score: number): void {
    this.globalBounds.value = Math.max(this.globalBounds.value, score);
    this.bestPlan = tours;
    this.learn(tours);
  }

  *run(): Work {
    const { instance, globalBounds } = this;
    const first = firstBound(instance);
    globalBounds.tighten(first.bound);
    yield;
    const isAttractive = (customer: number): boolean => first.surplus[customer] > 0;
    const memories = new Memories(instance, nearestCustomers(instance, MEMORY.among), MEMORY.size, isAttractive);
    yield;
    const warmStart = !hasFewCustomers(instance);
    const merged = warmStart ? withMergedDays(instance) : instance;
    const relaxation = this.relax(merged.shifts.length < instance.shifts.length ? merged : instance, memories);
    if (this.demandsTheUnreachable(relaxation)) return globalBounds.tighten(-Infinity);
    if (!relaxation.pricer.canPriceExactly()) return;
    if (!warmStart) return yield* this.branchAndPrice(relaxation, new Float64Array(0));
    const smooth = yield* this.smoothly(relaxation, first);
    if (smooth.relaxation.formulation.rows.length <= instance.tuning.mostSimplexRows)
      yield* this.branchAndPrice(smooth.relaxation, smooth.solution.duals);
  }

  private demandsTheUnreachable({ pricer }: Relaxation): boolean {
    const { instance } = this;
    return (
      instance.giveUpCost === Infinity && instance.profit.some((_, k) => isDemanded(instance, k) && !pricer.canReach(k))
    );
  }

  private relax(instance: Instance, memories: Memories): Relaxation {
    // The smooth master never raises the penalty, so it starts with one that is high enough to prove a conflict.
    const penalty = hasFewCustomers(instance) ? this.penalty : 1000 * this.penalty;
    const slackCost = instance.giveUpCost < Infinity ? instance.giveUpCost : penalty;
    const relaxation = (this.relaxation = new Relaxation(new Formulation(instance, slackCost), memories));
    this.learn(this.bestPlan);
    return relaxation;
  }

  /** Where days differ, most of the way is made on the cheaper problem in which they do not. */
  private *smoothly(relaxation: Relaxation, first: FirstBound): Work<SmoothGeneration> {
    const { instance, globalBounds } = this;
    const coarse = new SmoothGeneration(relaxation, globalBounds, instance, firstDuals(relaxation.formulation, first));
    yield* coarse.warmUp();
    yield* coarse.converge();
    if (relaxation.instance === instance || globalBounds.isOver) return coarse;

    const real = this.relax(instance, relaxation.memories);
    const duals = carriedOver(relaxation.formulation, coarse.solution, real.formulation);
    const fine = new SmoothGeneration(real, globalBounds, instance, duals);
    yield* fine.warmUp("warm");
    yield* fine.converge();
    return fine;
  }

  private *branchAndPrice(relaxation: Relaxation, duals: Duals): Work {
    const { globalBounds } = this;
    if (globalBounds.isOver) return;
    const master = new SimplexMaster(this.highs, relaxation.formulation, this.penalty);
    try {
      master.addColumns(relaxation.priceFromPool(duals, -Infinity, 3 * master.rowCount).columns);
      const generation = new ColumnGeneration(relaxation, master, globalBounds);
      const root = new Root(this.highs, generation, this.instance.tuning);
      yield* root.tighten();
      if (!globalBounds.isOver) yield* this.branch(root, new Tree(generation));
    } finally {
      master.dispose();
    }
  }

  /** In stages of growing length. Between them, a better plan fixes more arcs at the root, and the integer master gets a turn. */
  private *branch(root: Root, tree: Tree): Work {
    const { globalBounds } = this;
    for (let seconds = FIRST_STAGE_SECONDS; ; seconds *= 2) {
      const before = globalBounds.bound;
      if (!(yield* tree.explore(performance.now() + 1000 * seconds))) return;
      yield* root.fixArcs();
      root.solveIntegerMaster(Math.min(seconds, globalBounds.secondsLeft) / 3);
      yield;
      // Where the gap will not close at this pace, the worker is of more use to the search.
      const closable = ((before - globalBounds.bound) * globalBounds.secondsLeft) / seconds;
      const isHopeless = globalBounds.value > -Infinity && closable < (globalBounds.bound - globalBounds.target) / 2;
      if (globalBounds.isOver || (isHopeless && this.instance.customerCount > this.instance.tuning.alwaysToTheEnd))
        return;
    }
  }
}
