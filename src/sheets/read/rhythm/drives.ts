// Estimates of driving in plans that are not made yet. They need only travel times: places may have no coordinates.
import { betweenFarEnds } from "../../../model/far-ends";
import type { IndexedProblem } from "../../../model/indexed";
import type { Member } from "./member";
import { POLICY } from "./policy";

/** No estimate is longer, so that a place without a road gets a finite value. */
const LONGEST_DRIVE = 8;
/** A tour comes to a customer from one of so many nearest stops. */
const NEIGHBOURS = 5;
/** The rest of the way out and back is driven between visits anyway. */
const COMMUTE = 0.7;

interface Stop {
  place: number;
  hours: number;
}

export const driveBetween = ({ hours }: IndexedProblem, from: number, to: number): number =>
  Math.min(LONGEST_DRIVE, hours(from, to));

export function leastBy<Item>(items: Item[], figure: (item: Item) => number): Item {
  const figures = items.map(figure);
  return items[figures.indexOf(figures.reduce((a, b) => Math.min(a, b)))];
}

/** Halves along the line between two far ends, until no part is larger than `size`. */
export function bisected(indexed: IndexedProblem, members: Member[], base: number, size: number): Member[][] {
  if (members.length <= size) return [members];
  const sorted = betweenFarEnds({ place: base }, members, (from, to) => driveBetween(indexed, from.place, to.place));
  const half = sorted.length >> 1;
  return [sorted.slice(0, half), sorted.slice(half)].flatMap((part) => bisected(indexed, part, base, size));
}

/**
 * The nearest other stops and then the base, if each of the area is visited with some chance. Where a share of the
 * places is visited, the nearest of them lies further away by the root of that share.
 */
export function stopsNear(
  indexed: IndexedProblem,
  base: number,
  member: Member,
  area: Member[],
  chanceOf: (index: number) => number,
): Stop[] {
  const home = { place: base, hours: driveBetween(indexed, base, member.place) };
  const nearest = [home];
  area.forEach(({ place }, index) => {
    const chance = place === member.place ? 0 : chanceOf(index);
    const hours = chance > 0 ? indexed.hours(place, member.place) / Math.sqrt(chance) : Infinity;
    if (hours >= (nearest[NEIGHBOURS - 1]?.hours ?? Infinity)) return;
    nearest.push({ place, hours });
    nearest.sort((a, b) => a.hours - b.hours).splice(NEIGHBOURS);
  });
  return [...nearest, home];
}

/** The cheapest insertion between the nearest stop and another: little among them, and out and back beyond them. */
export function detour(indexed: IndexedProblem, [nearest, ...others]: Stop[]): number {
  const between = others.map(({ place, hours }) => nearest.hours + hours - driveBetween(indexed, nearest.place, place));
  return POLICY.detourShare * Math.max(0, Math.min(2 * nearest.hours, ...between));
}

/** The driving to and from the base that comes with each hour of work at this distance from it. */
export function commuteByHour(roundTrip: number, hoursADay: number): number {
  const share = Math.min(0.5, (COMMUTE * roundTrip) / hoursADay);
  return share / (1 - share);
}
