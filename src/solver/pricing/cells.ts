// The labels of one run, filed by node and time bucket. A cell is at `node * buckets + bucket`.
import { IS_EXTENDED, NO_LABEL, type Labels } from "./labels";
import type { Network } from "./network";

export class Cells {
  /** By cell: its best label, which `Labels.next` links to the others. */
  readonly heads: Int32Array;
  /** By cell: the value of its best label. */
  readonly tops: Float64Array;
  /** By closed cell: the highest value there or earlier at its node. */
  private readonly bestSoFar: Float64Array;
  /** The first bucket that has not been closed. */
  private open = 0;

  constructor(
    private readonly labels: Labels,
    private readonly network: Network,
    private readonly buckets: number,
  ) {
    const count = network.nodeCount * buckets;
    this.heads = new Int32Array(count).fill(NO_LABEL);
    this.tops = new Float64Array(count).fill(-Infinity);
    this.bestSoFar = new Float64Array(count);
  }

  /** By a label in its own cell or in a closed one. */
  isDominated(label: number, node: number, bucket: number): boolean {
    const { bestSoFar } = this;
    const own = this.labels.value[label];
    const row = node * this.buckets;
    if (this.isDominatedIn(row + bucket, label)) return true;
    for (let cell = row + this.open - 1; cell >= row && bestSoFar[cell] >= own; cell--)
      if (this.isDominatedIn(cell, label)) return true;
    return false;
  }

  /** Puts the label into its cell, and takes out those that it dominates there. */
  file(label: number, cell: number): void {
    const { heads } = this;
    const { value, next } = this.labels;
    const own = value[label];
    let before = NO_LABEL;
    let after = heads[cell];
    for (; after !== NO_LABEL && value[after] > own; after = next[after]) before = after;
    if (before !== NO_LABEL) next[before] = label;
    else {
      heads[cell] = label;
      this.tops[cell] = own;
    }
    for (before = label; after !== NO_LABEL; after = next[after]) {
      if (this.labels.dominates(label, after, this.network)) continue;
      next[before] = after;
      before = after;
    }
    next[before] = NO_LABEL;
  }

  /** Drops a cell's labels that were made before a better one came into an earlier bucket. */
  weed(node: number): void {
    const { heads, bestSoFar } = this;
    const { value, next, flags } = this.labels;
    const row = node * this.buckets;
    const own = row + this.open;
    let before = NO_LABEL;
    for (let label = heads[own]; label !== NO_LABEL; label = next[label]) {
      let isBeaten = false;
      if (!(flags[label] & IS_EXTENDED))
        for (let cell = own - 1; !isBeaten && cell >= row && bestSoFar[cell] >= value[label]; cell--)
          isBeaten = this.isDominatedIn(cell, label);
      if (!isBeaten) before = label;
      else if (before === NO_LABEL) heads[own] = next[label];
      else next[before] = next[label];
    }
    this.tops[own] = heads[own] === NO_LABEL ? -Infinity : value[heads[own]];
  }

  /** No more labels will come into the first open bucket. */
  closeBucket(): void {
    const { bestSoFar, tops, buckets, open } = this;
    for (let cell = open; cell < tops.length; cell += buckets)
      bestSoFar[cell] = open > 0 && bestSoFar[cell - 1] > tops[cell] ? bestSoFar[cell - 1] : tops[cell];
    this.open++;
  }

  private isDominatedIn(cell: number, label: number): boolean {
    const { value, next } = this.labels;
    const own = value[label];
    if (this.tops[cell] < own) return false;
    for (let other = this.heads[cell]; other !== NO_LABEL && value[other] >= own; other = next[other])
      if (this.labels.dominates(other, label, this.network)) return true;
    return false;
  }
}
