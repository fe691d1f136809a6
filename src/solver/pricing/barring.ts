// The customers that the label being extended may not go to.
import { lowestBit } from "../instance/day-masks";
import { IS_ORIGIN, NO_LABEL, type Labels } from "./labels";
import type { Network } from "./network";

export class Barring {
  /** By node: the last label that was barred from it. */
  readonly barredFor: Int32Array;

  constructor(
    private readonly labels: Labels,
    private readonly network: Network,
  ) {
    this.barredFor = new Int32Array(network.nodeCount).fill(NO_LABEL);
  }

  /** Those in the label's memory, which makes an ng-route. */
  barRemembered(label: number): void {
    const { labels, barredFor } = this;
    const { remembers, repeats } = this.network;
    const node = labels.node[label];
    if (node < 0) return;
    const isAfterNight = labels.flags[label] & IS_ORIGIN;
    if (!(isAfterNight && repeats[node])) barredFor[node] = label;
    for (let bits = labels.memory[label]; bits !== 0; bits &= bits - 1) {
      const barred = remembers.node[remembers.first[node] + lowestBit(bits)];
      if (!(isAfterNight && repeats[barred])) barredFor[barred] = label;
    }
  }

  /** All on its way so far, which makes an elementary route. */
  barVisited(label: number): void {
    const { parent, node, flags } = this.labels;
    for (let at = label, isToday = true; parent[at] !== NO_LABEL; at = parent[at]) {
      if (flags[at] & IS_ORIGIN) isToday = false;
      else if (isToday || !this.network.repeats[node[at]]) this.barredFor[node[at]] = label;
    }
  }

  /** The memory of a label at the node, whose parent was barred last. */
  memoryAt(node: number, parent: number): number {
    const { first, node: remembered } = this.network.remembers;
    let memory = 0;
    for (let at = first[node], end = first[node + 1], bit = 1; at < end; at++, bit <<= 1)
      if (this.barredFor[remembered[at]] === parent) memory |= bit;
    return memory;
  }
}
