import { greatCircleKm } from "../../model/travel";
import type { Point } from "../point";
import type { Times } from "./pairs";

/** Around a fjord or a range of mountains, a road can be this many times as long as the straight line. */
const MOST_DETOUR = 3;
/** No server's limit is so short that it explains a missing time between nearer points. */
const NEAR_KM = 50;

/** For each point, one that stands for all those that known drives join it to. */
function networksOf(times: Times): number[] {
  const leaders = times.map((_, point) => point);
  const leaderOf = (point: number): number => {
    while (leaders[point] !== point) point = leaders[point] = leaders[leaders[point]];
    return point;
  };
  times.forEach((drives, from) => {
    for (const [to, hours] of drives) if (hours !== null) leaders[leaderOf(from)] = leaderOf(to);
  });
  return leaders.map((_, point) => leaderOf(point));
}

/**
 * The pairs without a time that a service may merely have stopped searching for, since it searches only `searchKm`.
 * A far pair does have no road if a near pair between the same two networks has none, as with an island.
 */
export function unsearchedPairs(points: Point[], times: Times, searchKm: number): [from: number, to: number][] {
  const network = networksOf(times);
  const empty = times.flatMap((drives, from) =>
    [...drives].flatMap(([to, hours]) => {
      if (hours !== null) return [];
      const between = [network[from], network[to]].sort().join();
      return { from, to, between, km: greatCircleKm(points[from], points[to]) };
    }),
  );
  const apart = new Set(empty.flatMap(({ km, between }) => (km <= searchKm / MOST_DETOUR ? between : [])));
  return empty
    .filter(({ from, to, km, between }) => (network[from] === network[to] ? km > NEAR_KM : !apart.has(between)))
    .map(({ from, to }) => [from, to]);
}
