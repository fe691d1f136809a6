import { around } from "geokdbush";
import KDBush from "kdbush";
import type { Point } from "../point";
import { noPairs, type Pairs } from "./pairs";

/** Up to this many places, every pair is kept: a square of half a million cells. */
export const MAX_PLACES_IN_FULL = 700;

/** Beyond that, neighbours are chosen so that the list has about as many cells. */
const NEIGHBOUR_PAIRS = 100_000;
const FEWEST_NEIGHBOURS = 15;
export const NEAREST_BASES = 4;

export const neighbourCount = (places: number): number =>
  Math.max(FEWEST_NEIGHBOURS, Math.floor(NEIGHBOUR_PAIRS / places));

function indexOf(points: Point[]): KDBush {
  const index = new KDBush(points.length);
  for (const { lon, lat } of points) index.add(lon, lat);
  return index.finish();
}

/** The pairs of places that a good tour may drive. The first `bases` places are the reps'. */
export function usefulPairs(places: Point[], bases: number): Pairs {
  if (places.length <= MAX_PLACES_IN_FULL) {
    return places.map((_, from) => new Set([...places.keys()].filter((to) => to !== from)));
  }
  const pairs = noPairs(places.length);
  const [everyone, reps] = [indexOf(places), indexOf(places.slice(0, bases))];
  places.forEach(({ lon, lat }, from) => {
    // Places that share a postcode's centre are no time apart by any estimate, and would crowd out the rest.
    const isElsewhere = (to: number): boolean => places[to].lat !== lat || places[to].lon !== lon;
    const neighbours = around(everyone, lon, lat, neighbourCount(places.length), Infinity, isElsewhere);
    for (const to of [...neighbours, ...around(reps, lon, lat, NEAREST_BASES, Infinity, isElsewhere)]) {
      pairs[from].add(to);
      pairs[to].add(from);
    }
  });
  return pairs;
}

const SAMPLE_GROUPS = 10;
/** Which neighbours of a group's first place join it, the nearest being 0. */
const SAMPLE_RANKS = [1, 7];

/** At most 150 pairs like those that tours drive: within small groups all over the area, and between the groups. */
export function samplePairs(places: Point[]): Pairs {
  const pairs = noPairs(places.length);
  const join = (group: number[]): void =>
    group.forEach((from) => group.forEach((to) => from !== to && pairs[from].add(to)));
  const everyone = indexOf(places);
  const northward = [...places.keys()].sort((a, b) => places[a].lat - places[b].lat || places[a].lon - places[b].lon);
  const count = Math.min(SAMPLE_GROUPS, places.length);
  const firsts = Array.from({ length: count }, (_, k) => northward[Math.floor(((k + 0.5) * places.length) / count)]);
  join(firsts);
  for (const first of firsts) {
    const { lon, lat } = places[first];
    const isElsewhere = (to: number): boolean => places[to].lat !== lat || places[to].lon !== lon;
    const neighbours = around(everyone, lon, lat, SAMPLE_RANKS.at(-1)! + 1, Infinity, isElsewhere);
    join([first, ...neighbours.filter((_, rank) => SAMPLE_RANKS.includes(rank))]);
  }
  return pairs;
}
