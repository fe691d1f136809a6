// Column generation on the simplex master, for the root or for one node of the tree.
import { hasFewCustomers } from "../instance/instance";
import { reducedCost, type Duals, type Fractional } from "../master/formulation";
import { sharedCustomers } from "../master/same-rep";
import type { SimplexMaster } from "../master/simplex-master";
import type { Effort } from "../pricing/pricer";
import { Random } from "../search/random";
import type { GlobalBounds } from "./global-bounds";
import type { Relaxation, Round, Work } from "./relaxation";
import { roundedPlan } from "./rounding";

/** A column must gain this much to enter; HiGHS's own tolerance is a little less. */
const LEAST_GAIN = 1e-6;
const COLUMNS_BY_ROUND = 100;
/** Labelling waits while the pool still has this many columns to enter. */
const ENOUGH_FROM_POOL = 20;
/** How much of the last pricing point is kept in the next (Wentges's smoothing). */
const SMOOTHING = 0.5;
/** Exact pricing takes over when heuristic pricing gains less than this share of the gap, or is not this much quicker. */
const TAILING_OFF = 0.02;
const LEAST_SPEED_UP = 3;
const QUICK_MILLISECONDS = 60;
const MOST_POOLED = 12_000;
const HIGHEST_PENALTY = 1e11;

export interface NodeResult {
  /** Valid for the node, whatever happened. */
  bound: number;
  /** The last solution; undefined if the node is closed or could not be solved. */
  solution?: Fractional;
  /** Duals, and the bound that exact pricing gave for them. */
  proof?: { duals: Duals; bound: number };
}

interface PricingPass {
  /** How many columns entered the master. */
  added: number;
  /** For the master's duals; Infinity without exact pricing. */
  bound: number;
}

export const isWhole = (amount: number): boolean => Math.abs(amount - Math.round(amount)) < 1e-6;

export class ColumnGeneration {
  private readonly milliseconds = { heuristic: 0, exact: Infinity };
  private readonly random = new Random(1);
  /** The duals at which heuristic pricing last looked in this node. */
  private point: Duals | undefined;

  constructor(
    readonly relaxation: Relaxation,
    readonly master: SimplexMaster,
    readonly globalBounds: GlobalBounds,
  ) {}

  /** `onBound` hears of each better bound. Ends early once the bound is within `tolerance` of the master's value. */
  *solve(inherited: number, onBound: (bound: number) => void, tolerance = 0): Work<NodeResult> {
    const { globalBounds } = this;
    const result: NodeResult = { bound: inherited };
    this.point = undefined;
    while (!globalBounds.closes(result.bound)) {
      const solution = this.solveMaster();
      yield;
      if (!solution) break;
      const { added, bound } = yield* this.findColumns(solution, tolerance);
      if (bound < Infinity) result.proof = { duals: solution.duals, bound };
      if (bound < result.bound) onBound((result.bound = bound));
      if (added > 0 && result.bound - solution.value > tolerance) continue;
      if (this.leansOnPenalties(solution) && this.raisePenalties()) continue;
      if (!globalBounds.closes(result.bound)) return { ...result, solution };
    }
    return result;
  }

  /** Solves the master as it stands, and passes on its solution if that is a plan. */
  private solveMaster(): Fractional | undefined {
    const { globalBounds, master, relaxation } = this;
    const solution = globalBounds.secondsLeft > 0 ? master.solve(globalBounds.secondsLeft) : undefined;
    if (!solution) return undefined;
    const isPlan =
      !this.leansOnPenalties(solution) &&
      solution.support.every(({ amount }) => isWhole(amount)) &&
      sharedCustomers(relaxation.instance, solution.support).size === 0;
    if (isPlan) globalBounds.offer(solution.support.flatMap(({ column, amount }) => (amount > 0.5 ? column : [])));
    else globalBounds.hint(() => roundedPlan(relaxation.instance, solution, this.random));
    if (!relaxation.isEnumerated)
      relaxation.formulation.trim(solution.duals, MOST_POOLED, (column) => master.holds(column));
    master.purge(solution.duals);
    return solution;
  }

  /** From the pool, by heuristic pricing, and by exact pricing: each only if the one before finds too little. */
  private *findColumns({ duals, value }: Fractional, tolerance: number): Work<PricingPass> {
    const { relaxation, milliseconds, point } = this;
    const pooled = relaxation.priceFromPool(duals, LEAST_GAIN, COLUMNS_BY_ROUND);
    let added = this.enter(pooled, duals);
    if (relaxation.isEnumerated || added >= ENOUGH_FROM_POOL) return { added, bound: pooled.bound };

    // While neither has been timed, exact pricing goes first if customers are few.
    const isUntried = milliseconds.exact === Infinity && hasFewCustomers(relaxation.instance);
    if (!isUntried && milliseconds.exact > Math.max(QUICK_MILLISECONDS, LEAST_SPEED_UP * milliseconds.heuristic)) {
      this.point = point ? duals.map((dual, row) => SMOOTHING * point[row] + (1 - SMOOTHING) * dual) : duals;
      if (point) added += this.enter(yield* this.price(this.point, "heuristic"), duals);
      if (added > 0) return { added, bound: Infinity };
      const heuristic = yield* this.price(duals, "heuristic");
      added += this.enter(heuristic, duals);
      const worthwhile = Math.max(tolerance, TAILING_OFF * Math.abs(value - Math.max(0, this.globalBounds.target)));
      if (added > 0 && heuristic.estimate - value > worthwhile) return { added, bound: Infinity };
    }
    const exact = yield* this.price(duals, "exact");
    return { added: added + this.enter(exact, duals), bound: exact.bound };
  }

  private *price(duals: Duals, effort: Effort): Work<Round> {
    const { relaxation, globalBounds } = this;
    const mostTrips = Math.ceil(COLUMNS_BY_ROUND / relaxation.instance.shifts.length) + 2;
    const began = performance.now();
    const round = yield* relaxation.price(duals, {
      effort,
      threshold: LEAST_GAIN,
      mostTrips,
      deadline: globalBounds.deadline,
    });
    this.milliseconds[effort] = performance.now() - began;
    return round;
  }

  private enter({ columns }: Round, duals: Duals): number {
    return this.master.addColumns(columns.filter((column) => reducedCost(column, duals) > LEAST_GAIN / 2));
  }

  /** Whether the solution uses a column that is there only to keep the master solvable. */
  private leansOnPenalties({ support }: Fractional): boolean {
    const areSlacksReal = this.relaxation.instance.giveUpCost < Infinity;
    return support.some(({ column }) => !column.trip && (column === this.master.artificial || !areSlacksReal));
  }

  /** Where the rows cannot be met, this drives the bound below the value of any plan, which proves it. */
  private raisePenalties(): boolean {
    const { formulation, instance } = this.relaxation;
    const penalties = [this.master.artificial, ...(instance.giveUpCost === Infinity ? formulation.slacks : [])];
    const cheap = penalties.filter((column) => -column.value < HIGHEST_PENALTY);
    for (const column of cheap) this.master.setCost(column, -10 * column.value);
    return cheap.length > 0;
  }
}
