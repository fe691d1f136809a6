// Tightens the root before any branching: fewer cycles, more cuts, fewer arcs, and at best all routes that are left.
import type { Highs } from "highs";
import { hasFewCustomers } from "../instance/instance";
import type { Tuning } from "../tuning";
import { violatedCuts } from "../master/cuts";
import { reducedCost, type Fractional, type TripColumn } from "../master/formulation";
import { solveInteger } from "../master/integer-master";
import { atMost, pairsIn } from "../master/rows";
import type { TripDay } from "../master/trips";
import { MOST_CUT_WORDS } from "../pricing/network";
import type { ColumnGeneration, NodeResult } from "./column-generation";
import type { Work } from "./relaxation";

/** With a gap above this share of a tour's value, too little is ruled out to pay for the work, unless customers are few. */
const WIDEST_GAP = 0.08;

/** Arc fixing is repeated once the gap has shrunk to this share, and may take this share of the time left. */
const FIXES_AGAIN_AT = 0.7;
const FIXING_SHARE = 0.15;
const CUTS_BY_ROUND = 20;
const MOST_PATHS = 150_000;
const MOST_ENUMERATED = 40_000;
/** The integer master gets this many columns, the best at the root's duals. */
const MOST_FOR_INTEGER_MASTER = 1500;
/** Cutting stops after this many rounds that each close less than this share of the gap. */
const WEAK_ROUNDS = 3;
const WEAK_SHARE = 0.03;

export class Root {
  private cutRows: number[] = [];
  /** The gap at which arcs were last fixed. */
  private fixedAt = Infinity;
  private proof: NodeResult["proof"];

  constructor(
    private readonly highs: Highs,
    private readonly generation: ColumnGeneration,
    private readonly tuning: Tuning,
  ) {}

  *tighten(): Work {
    const { globalBounds, relaxation, master } = this.generation;
    for (let [weakRounds, last] = [0, Infinity]; weakRounds < WEAK_ROUNDS;) {
      const tolerance =
        globalBounds.value > -Infinity && this.tuning.cuts
          ? WEAK_SHARE * (globalBounds.bound - globalBounds.target)
          : 0;
      const { solution, proof } = yield* this.generation.solve(
        Infinity,
        (bound) => globalBounds.tighten(bound),
        tolerance,
      );
      if (!solution || !proof) return;
      this.proof = proof;
      yield* this.fixArcs();
      if (last - solution.value < WEAK_SHARE * (solution.value - globalBounds.target)) weakRounds++;
      last = solution.value;
      const hasCuts = this.tuning.cuts && this.renewCuts(solution);
      const isRuledOut = relaxation.forbidCycles(solution.support.map(({ column }) => column));
      if (isRuledOut) master.dropColumns(isRuledOut);
      else if (!hasCuts) return;
    }
  }

  /** Says whether it found any. */
  private renewCuts(solution: Fractional): boolean {
    const { relaxation, master } = this.generation;
    const { formulation, instance } = relaxation;
    const isSlack = (row: number): boolean =>
      solution.support.reduce(
        (use, { column, amount }) => use + amount * (column.coefficients[column.rows.indexOf(row)] ?? 0),
        0,
      ) < 0.99;
    const slack = this.cutRows.filter((row) => solution.duals[row] === 0 && isSlack(row));
    master.dropRows(slack);
    this.cutRows = this.cutRows.filter((row) => !slack.includes(row));
    const room = Math.min(32 * MOST_CUT_WORDS - this.cutRows.length, CUTS_BY_ROUND + instance.customerCount / 5);
    const cuts = violatedCuts(instance, solution, Math.floor(room));
    if (cuts.length === 0) return false;
    // Without labelling there is no reason to forget.
    const everyone = new Set(instance.profit.keys());
    const rows = formulation.addRows(
      cuts.map((cut) => atMost(pairsIn(relaxation.isEnumerated ? { ...cut, memory: everyone } : cut), 1)),
    );
    master.addRows(rows);
    this.cutRows.push(...rows);
    return true;
  }

  /** A better plan loses at most the gap against the bound, so none of its trips has a lower reduced cost than that. */
  *fixArcs(): Work {
    if (!this.proof || !this.tuning.enumeration) return;
    const { duals, bound } = this.proof;
    const { globalBounds, relaxation } = this.generation;
    const { formulation, instance, pricer } = relaxation;
    const gap = bound - globalBounds.target;
    const threshold = -gap - 1e-5;
    if (relaxation.isEnumerated) return this.keepOnly((column) => reducedCost(column, duals) > threshold);
    if (gap > FIXES_AGAIN_AT * this.fixedAt || gap > WIDEST_GAP * this.typicalTour(bound)) return;
    this.fixedAt = gap;
    const deadline = performance.now() + 1000 * FIXING_SHARE * globalBounds.secondsLeft;
    let trips: TripDay[][] | undefined = [];
    for (const shift of instance.shifts) {
      const mostPaths: number = trips ? MOST_PATHS : 0;
      const tours = pricer.fixArcs(shift, formulation.pricesFor(shift, duals), { threshold, deadline, mostPaths });
      trips =
        tours && trips && trips.length + tours.length <= MOST_ENUMERATED
          ? trips.concat(tours.map((stops) => [{ shift, stops }]))
          : undefined;
      yield;
      if (performance.now() > deadline) break;
      if (shift.index === instance.shifts.length - 1 && trips) this.adopt(trips);
    }
  }

  private typicalTour(bound: number): number {
    const { instance } = this.generation.relaxation;
    return hasFewCustomers(instance)
      ? Infinity
      : Math.abs(bound) / instance.shifts.reduce((tours, { days }) => tours + days.length, 0);
  }

  /** Makes the enumerated trips the pool. Of those with the same customers, one that is worse and no shorter is left out. */
  private adopt(trips: TripDay[][]): void {
    const { relaxation } = this.generation;
    const bySet = new Map<string, TripColumn[]>();
    for (const days of trips) {
      const column = relaxation.formulation.columnFor(days);
      if (!column) continue;
      const [{ shift, stops }] = days;
      const beats = (a: TripColumn, b: TripColumn): boolean =>
        a.value >= b.value && (a.trip.hours[0] <= b.trip.hours[0] || shift.rep.hourLimits.length === 0);
      const key = `${shift.index}:${[...stops].sort((a, b) => a - b)}`;
      const rivals = bySet.get(key) ?? [];
      if (!rivals.some((rival) => beats(rival, column)))
        bySet.set(key, [...rivals.filter((rival) => !beats(column, rival)), column]);
    }
    const enumerated = new Set([...bySet.values()].flat());
    this.keepOnly((column) => enumerated.has(column));
    relaxation.isEnumerated = true;
  }

  private keepOnly(isWanted: (column: TripColumn) => boolean): void {
    const { relaxation, master } = this.generation;
    relaxation.formulation.dropColumns((column) => !isWanted(column));
    master.dropColumns((column) => !isWanted(column as TripColumn));
  }

  /** Hands the best columns to HiGHS. That gives a bound too if they are all that a better plan can have. */
  solveIntegerMaster(seconds: number): void {
    if (!this.proof || !this.tuning.enumeration) return;
    const { globalBounds, relaxation } = this.generation;
    const { formulation, instance } = relaxation;
    const best = relaxation.priceFromPool(this.proof.duals, -Infinity, MOST_FOR_INTEGER_MASTER).columns;
    const columns = [...best, ...(instance.giveUpCost < Infinity ? formulation.slacks : [])];
    const rows = formulation.rows.flatMap(({ limit }, row) => (limit < Infinity ? row : []));
    const task = { columns, rows, floor: globalBounds.target, seconds, onPlan: globalBounds.offer.bind(globalBounds) };
    const bound = solveInteger(this.highs, formulation, task);
    if (relaxation.isEnumerated && best.length === formulation.columns.size) globalBounds.tighten(bound);
  }
}
