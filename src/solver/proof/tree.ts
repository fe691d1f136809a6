// Branch-and-price: best bound first, with each split chosen by trying a few on the master's present columns.
import type { Column, Fractional } from "../master/formulation";
import { fractionalSlack, possibleSplits, type Split } from "./branching";
import type { ColumnGeneration } from "./column-generation";
import type { Work } from "./relaxation";

const SPLITS_TRIED = 8;
/** Rows that are out of force are dropped from the master once there are this many. */
const MOST_IDLE_ROWS = 60;
const MOST_OPEN_NODES = 200_000;

const SIDES = ["down", "up"] as const;

type Decision = { split: Split; side: "down" | "up" } | { slack: Column; isGivenUp: boolean };

interface Node {
  parent: Node | undefined;
  decision: Decision | undefined;
  bound: number;
}

export class Tree {
  /** Sorted by rising bound. */
  private readonly open: Node[] = [];
  /** The master's branching rows, by split and side. */
  private readonly rows = new Map<string, number>();
  /** By split: what its two sides lost when it was last tried, multiplied. */
  private readonly scores = new Map<string, number>();

  constructor(private readonly generation: ColumnGeneration) {
    this.open.push({ parent: undefined, decision: undefined, bound: generation.globalBounds.bound });
  }

  /** Works until the clock says `until`, and leaves no decision in force. Says whether there is more to do. */
  *explore(until: number): Work<boolean> {
    const { globalBounds } = this.generation;
    for (let node = this.open.pop(); node; node = this.open.pop()) {
      const others = this.open.at(-1)?.bound ?? -Infinity;
      globalBounds.tighten(node.bound);
      if (globalBounds.closes(node.bound)) {
        globalBounds.close(node.bound);
        break;
      }
      if (performance.now() > until || globalBounds.isOver || this.open.length > MOST_OPEN_NODES) {
        this.enforce([]);
        return this.open.push(node) <= MOST_OPEN_NODES && !globalBounds.isOver;
      }
      const decisions = decisionsOf(node);
      this.dropIdleRows();
      this.enforce(decisions);
      const { bound, solution } = yield* this.generation.solve(node.bound, (own) =>
        globalBounds.tighten(Math.max(own, others)),
      );
      const branches = solution ? yield* this.branchesOf(solution, decisions) : [];
      if (branches.length === 0) globalBounds.close(bound);
      for (const decision of branches) this.add({ parent: node, decision, bound });
    }
    globalBounds.tighten(-Infinity);
    return false;
  }

  /** None if the solution is a plan. */
  private *branchesOf(solution: Fractional, decisions: Decision[]): Work<Decision[]> {
    const { instance, formulation } = this.generation.relaxation;
    const slack = instance.giveUpCost < Infinity && fractionalSlack(solution, formulation.slacks);
    if (slack) return [true, false].map((isGivenUp) => ({ slack, isGivenUp }));
    const split = yield* this.bestSplit(solution, decisions);
    return split ? SIDES.map((side) => ({ split, side })) : [];
  }

  private add(node: Node): void {
    this.open.splice(this.open.findLastIndex((other) => other.bound <= node.bound) + 1, 0, node);
  }

  private *bestSplit(solution: Fractional, decisions: Decision[]): Work<Split | undefined> {
    const { globalBounds, relaxation } = this.generation;
    const groups = possibleSplits(relaxation.instance, solution);
    const proven = groups
      .flat()
      .filter(({ key }) => this.scores.has(key))
      .sort((a, b) => this.scoreOf(b) - this.scoreOf(a));
    const candidates = new Set(proven.slice(0, SPLITS_TRIED / 2));
    for (let rank = 0; rank < SPLITS_TRIED; rank++)
      for (const group of groups)
        if (rank < group.length && candidates.size < SPLITS_TRIED) candidates.add(group[rank]);
    if (candidates.size < 2) return groups[0]?.[0];

    this.addRows([...candidates]);
    const gap = solution.value - globalBounds.target;
    for (const split of candidates) {
      let score = 1;
      for (const side of SIDES) {
        this.enforce([...decisions, { split, side }]);
        const loss = solution.value - (this.generation.master.solve(globalBounds.secondsLeft)?.value ?? solution.value);
        score *= Math.min(gap, Math.max(loss, 1e-4 * gap));
      }
      this.scores.set(split.key, score);
      yield;
    }
    return [...candidates].reduce((a, b) => (this.scoreOf(b) > this.scoreOf(a) ? b : a));
  }

  private scoreOf({ key }: Split): number {
    return this.scores.get(key) ?? 0;
  }

  /** Gives the master both rows of each split that it lacks, out of force. */
  private addRows(splits: Split[]): void {
    const { master, relaxation } = this.generation;
    const missing = [
      ...new Map(splits.filter(({ key }) => !this.rows.has(`down ${key}`)).map((split) => [split.key, split])).values(),
    ];
    if (missing.length === 0) return;
    const rows = missing.flatMap((split) => split.rows().map((row) => ({ ...row, limit: Infinity })));
    const numbers = relaxation.formulation.addRows(rows);
    master.addRows(numbers);
    missing.forEach(({ key }, index) =>
      this.rows.set(`down ${key}`, numbers[2 * index]).set(`up ${key}`, numbers[2 * index + 1]),
    );
  }

  private dropIdleRows(): void {
    const { master, relaxation } = this.generation;
    const isIdle = (key: string): boolean =>
      relaxation.formulation.rows[this.rows.get(key) as number].limit === Infinity;
    const splits = [...this.rows.keys()].filter((key) => key.startsWith("up ")).map((key) => key.slice(3));
    const idle = splits
      .filter((key) => isIdle(`up ${key}`) && isIdle(`down ${key}`))
      .flatMap((key) => [`up ${key}`, `down ${key}`]);
    if (idle.length < MOST_IDLE_ROWS) return;
    // Solving first makes the idle rows basic, so that dropping them keeps the basis.
    master.solve(this.generation.globalBounds.secondsLeft);
    master.dropRows(idle.map((key) => this.rows.get(key) as number));
    for (const key of idle) this.rows.delete(key);
  }

  /** Puts exactly these decisions in force. */
  private enforce(decisions: Decision[]): void {
    const { master, relaxation } = this.generation;
    const { decidedSlacks, formulation } = relaxation;
    this.addRows(decisions.flatMap((decision) => ("split" in decision ? decision.split : [])));
    for (const slack of decidedSlacks.keys()) master.setRange(slack, 0, Infinity);
    decidedSlacks.clear();
    const limits = new Map<string, number>();
    for (const decision of decisions) {
      if ("slack" in decision) {
        decidedSlacks.set(decision.slack, decision.isGivenUp);
        master.setRange(decision.slack, Number(decision.isGivenUp), Number(decision.isGivenUp));
        continue;
      }
      const { split, side } = decision;
      const key = `${side} ${split.key}`;
      limits.set(key, Math.min(limits.get(key) ?? Infinity, split.limits[SIDES.indexOf(side)]));
    }
    for (const [key, row] of this.rows) {
      const limit = limits.get(key) ?? Infinity;
      if (formulation.rows[row].limit !== limit) master.setLimit(row, limit);
    }
  }
}

function decisionsOf(node: Node): Decision[] {
  const decisions: Decision[] = [];
  for (let at: Node | undefined = node; at?.decision; at = at.parent) decisions.push(at.decision);
  return decisions;
}
