import { SLACK } from "../../model/problem";
import { TICKS, ticksPerHour } from "./arcs";
import type { Network } from "./network";

/**
 * A figure for each slot and each bucket of a day's time, at `[slot * buckets + bucket]`. The slots are the nodes and,
 * on a day with a break, the nodes again for labels that owe it.
 */
export interface BucketTable {
  buckets: number;
  figures: Float64Array;
}

/** Buckets for each hour. */
export const bucketRate = ({ daySpan }: Network, buckets: number): number => (ticksPerHour(daySpan) * buckets) / TICKS;

/**
 * Turns what labelling in the opposite direction reached into completion bounds: the most that a label can still add,
 * by its node and the bucket of its ready time. That run covered only the first `share` of its day.
 */
export function completionBounds(network: Network, reached: BucketTable, share: number): BucketTable {
  const { nodeCount, duration, prize } = network;
  const { buckets } = reached;
  const rate = bucketRate(network, buckets);
  const span = network.to - network.from;
  const owing = network.break ? nodeCount * buckets : 0;
  const figures = new Float64Array(nodeCount * buckets + owing);
  for (let node = 0; node < nodeCount; node++) {
    const row = node * buckets;
    for (let bucket = 0; bucket < buckets; bucket++) {
      // Seen from the other end of the day, the visit is over when it starts here.
      const fromOtherEnd = span - bucket / rate + duration[node] + 3 * SLACK;
      const opposite = row + Math.max(0, Math.min(buckets - 1, Math.floor(fromOtherEnd * rate)));
      const cell = row + bucket;
      if (prize[node] === -Infinity) figures[cell] = figures[owing + cell] = -Infinity;
      else if (share < 1 && fromOtherEnd > share * span) figures[cell] = figures[owing + cell] = Infinity;
      else {
        // A label that owes the break can only go on in a way that does not.
        figures[owing + cell] = reached.figures[opposite] - prize[node];
        figures[cell] = Math.max(reached.figures[opposite], reached.figures[owing + opposite]) - prize[node];
      }
    }
  }
  return { buckets, figures };
}
