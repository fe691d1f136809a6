// Lists every tour of one day whose reduced cost may be above a threshold (Baldacci, Christofides and Mingozzi).
import { SCHEDULING_SLACK } from "../../model/problem";
import { earliestStart } from "../instance/windows";
import { lowestBit } from "../instance/day-masks";
import type { Network } from "./network";
import { bucketRate, type BucketTable } from "./completion-bounds";

interface Path {
  node: number;
  before: Path | undefined;
  /** Tells sets of nodes apart. */
  visited: bigint;
  ready: number;
  driving: number;
  visits: number;
  /** Waiting and the break are not charged, so this may be too high. */
  value: number;
  oddCuts: number[];
}

export interface EnumerationLimits {
  threshold: number;
  mostPaths: number;
  deadline: number;
}

function stopsOf(path: Path, { customers }: Network): number[] {
  const stops: number[] = [];
  for (let at: Path | undefined = path; at?.before; at = at.before) stops.push(customers[at.node]);
  return stops.reverse();
}

/** The customers of each tour, or undefined if there are too many. The tours still need checking against all rules. */
export function enumerateTours(
  network: Network,
  bounds: BucketTable,
  limits: EnumerationLimits,
): number[][] | undefined {
  const { nodeCount, arcs, windows, duration, prize, driveRate, cuts, from, to } = network;
  const rate = bucketRate(network, bounds.buckets);
  const bits = Array.from({ length: nodeCount }, (_, node) => 1n << BigInt(node));
  // With a break or counted hours, an order that is sooner and shorter may still be worse.
  const isPlain = !network.break && network.maxHours === Infinity;
  const lastSeenIn = new Array<Path | undefined>(nodeCount);
  const tours: number[][] = [];
  let paths = 0;

  const extend = (path: Path, node: number, drive: number, level: Map<bigint, Path[]>[]): void => {
    const ready = earliestStart(windows, node, path.ready + drive) + duration[node];
    const visits = path.visits + network.isCounted[node];
    if (ready > to + SCHEDULING_SLACK || visits > network.maxVisits) return;
    const need = limits.threshold - bounds.figures[node * bounds.buckets + (((ready - from) * rate) | 0)];
    let value = path.value + prize[node] - driveRate * drive;
    if (!(value > need)) return;
    const oddCuts = path.oddCuts.map((before, word) => {
      const odd = before & cuts.memory[node * cuts.words + word];
      const members = cuts.member[node * cuts.words + word];
      for (let paid = odd & members; paid !== 0; paid &= paid - 1) value -= cuts.charge[32 * word + lowestBit(paid)];
      return odd ^ members;
    });
    if (!(value > need)) return;
    const next: Path = {
      node,
      before: path,
      visited: path.visited | bits[node],
      ready,
      driving: path.driving + drive,
      visits,
      value,
      oddCuts,
    };
    const rivals = level[node].get(next.visited) ?? [];
    const beats = (a: Path, b: Path): boolean => isPlain && a.ready <= b.ready && a.driving <= b.driving;
    if (rivals.some((rival) => beats(rival, next))) return;
    level[node].set(next.visited, [...rivals.filter((rival) => !beats(next, rival)), next]);
    paths++;
  };

  const emptyLevel = (): Map<bigint, Path[]>[] => Array.from({ length: nodeCount }, () => new Map());
  const oddCuts = new Array<number>(cuts.words).fill(0);
  const origin: Path = {
    node: -1,
    before: undefined,
    visited: 0n,
    ready: from,
    driving: 0,
    visits: 0,
    value: -network.perDay,
    oddCuts,
  };
  let level = emptyLevel();
  for (let node = 0; node < nodeCount; node++) extend(origin, node, network.outward[node], level);
  while (level.some((byNode) => byNode.size > 0)) {
    const current = level.flatMap((byNode) => [...byNode.values()].flat());
    level = emptyLevel();
    for (const [index, path] of current.entries()) {
      if (paths > limits.mostPaths || (index % 256 === 0 && performance.now() > limits.deadline)) return undefined;
      const home = network.homeward[path.node];
      if (path.ready + home <= to + SCHEDULING_SLACK && path.value - driveRate * home > limits.threshold)
        tours.push(stopsOf(path, network));
      for (let at: Path | undefined = path; at?.before; at = at.before) lastSeenIn[at.node] = path;
      for (let arc = arcs.first[path.node]; arc < arcs.first[path.node + 1]; arc++)
        if (lastSeenIn[arcs.head[arc]] !== path) extend(path, arcs.head[arc], arcs.drive[arc], level);
    }
  }
  return tours;
}
