// The drives that meetings and other starts and ends add to those between reps and customers.
import type { FurtherStop } from "../rep-days/day-rules";
import type { Gaps, KnownTimes } from "./known-times";

/** The pairs that a tour with one of these stops may drive, and that have no time. `places` are rows, reps first. */
export function furtherGaps(stops: FurtherStop[], places: number[], repCount: number, { drives }: KnownTimes): Gaps {
  const counted = new Set(places);
  const customers = places.filter((place) => place >= repCount);
  const missing = new Map<string, [number, number]>();
  const need = (a: number, b: number): void => {
    const isCounted = counted.has(a) && counted.has(b) && Math.max(a, b) >= repCount;
    if (a === b || isCounted) return;
    if (!drives[a].has(b)) missing.set(`${a} ${b}`, [a, b]);
    if (!drives[b].has(a)) missing.set(`${b} ${a}`, [b, a]);
  };
  for (const site of new Set(stops.map((stop) => stop.site.index)))
    for (const customer of customers) need(site, customer);
  for (const { site, rep, day } of stops.filter(({ meeting }) => meeting)) {
    need(site.index, rep);
    for (const other of stops)
      if (other.rep === rep && Math.abs(other.day - day) <= 1) need(site.index, other.site.index);
  }
  const pairs = [...missing.values()];
  return { count: pairs.length, oneWay: pairs.filter(([from, to]) => drives[to].has(from)).length, first: pairs[0] };
}
