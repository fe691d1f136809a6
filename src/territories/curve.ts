// From the territories that were measured and the bounds that were proved to a handful of options.
import type { Measured } from "./measure";

/** Values that differ by less are equal. A move must earn this much to pay. */
export const TOLERANCE = 0.05;
/** The options are the fewest moves that earn these shares of the largest gain. */
const SHARES = [0.35, 0.6, 0.8, 0.92, 1];
export const MOST_OPTIONS = SHARES.length + 1;

export interface Point {
  moves: number;
  value: number;
}

export interface Candidate extends Measured, Point {
  /** Percentage points of workload outside the band. */
  excess: number;
}

/** No territories earn more than `bound`, less these costs. With an infinite cost, that speaks of no moves alone. */
export interface Certificate {
  costOfMove: number;
  costOfExcess: number;
  bound: number;
}

export const chargeFor = (count: number, cost: number): number => (count > 0 ? count * cost : 0);

/** For all territories that move no more customers and lie no further outside the band. */
export function boundFor({ moves, excess, value }: Candidate, certificates: Certificate[]): number {
  const bounds = certificates.map(
    ({ bound, costOfMove, costOfExcess }) => bound + chargeFor(moves, costOfMove) + chargeFor(excess, costOfExcess),
  );
  return Math.max(value, Math.min(...bounds));
}

/** Those that earn more than all with fewer moves, by rising moves. */
export function efficient<Item extends Point>(points: Item[]): Item[] {
  const kept: Item[] = [];
  for (const point of [...points].sort((a, b) => a.moves - b.moves || b.value - a.value)) {
    const last = kept.at(-1);
    if (!last || point.value > last.value + TOLERANCE * Math.max(1, point.moves - last.moves)) kept.push(point);
  }
  return kept;
}

export const slopeBetween = (a: Point, b: Point): number => (b.value - a.value) / (b.moves - a.moves);

/** Those of the efficient ones that are best at some cost of a move. */
export function concave<Item extends Point>(points: Item[]): Item[] {
  const hull: Item[] = [];
  for (const point of efficient(points)) {
    while (hull.length > 1 && slopeBetween(hull.at(-2)!, hull.at(-1)!) < slopeBetween(hull.at(-1)!, point) - 1e-9)
      hull.pop();
    hull.push(point);
  }
  return hull;
}

/** The first of a rising curve, and up to five more. */
export function handful<Item extends Point>(curve: Item[]): Item[] {
  if (curve.length <= MOST_OPTIONS) return curve;
  const [first, last] = [curve[0], curve.at(-1)!];
  const reaching = (share: number): Item =>
    curve.find(({ value }) => value - first.value >= share * (last.value - first.value) - 1e-9)!;
  return [...new Set([first, ...SHARES.map(reaching)])];
}

/** Those that keep the band, or else come nearest to it. */
export function nearestToBand(candidates: Candidate[]): Candidate[] {
  const least = Math.min(...candidates.map(({ excess }) => excess));
  return candidates.filter(({ excess }) => excess === least);
}

/** The best that moves no one, whether or not it keeps the band, and then a handful of the curve. */
export function optionsAmong(candidates: Candidate[], curveOf: (points: Candidate[]) => Candidate[]): Candidate[] {
  const [unmoved] = efficient(nearestToBand(candidates.filter(({ moves }) => moves === 0)));
  return [...new Set([unmoved, ...handful(curveOf(nearestToBand(candidates)))])];
}
