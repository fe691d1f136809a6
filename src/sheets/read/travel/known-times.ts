import type { PlaceRow } from "../reading";
import { describeCell } from "../cells";
import { report, type Context } from "../context";
import { placeFinder } from "../place-finder";
import type { Drive, TravelSheet } from "./travel-sheet";

/** About a metre. */
const MOVED_DEGREES = 0.00001;

/** The sheet's times by place: reps first, then customers and further places, faulty rows included. */
export interface KnownTimes {
  /** `drives[from]` by `to`. */
  drives: Map<number, Drive>[];
  /** Places whose times were fetched for another position, and so do not count. */
  moved: Set<number>;
  /** Places that the sheet has no time for, to or from. */
  absent: Set<number>;
}

interface Options {
  further: PlaceRow[];
  isSameBothWays?: boolean;
  context: Context;
}

export function knownTimes(
  sheet: TravelSheet,
  reps: PlaceRow[],
  customers: PlaceRow[],
  { further, isSameBothWays, context }: Options,
): KnownTimes {
  const rows = [...reps, ...customers, ...further];
  const find = placeFinder({ reps, customers: [...customers, ...further.map(({ id }) => ({ id }))] });
  const places = new Map<string, number | undefined>();
  const unknown: string[] = [];

  function placeOf(label: string, cell = sheet.header): number | undefined {
    if (places.has(label)) return places.get(label);
    const found = find(label);
    // Of two rows with one id, the first counts; the second has been reported.
    const isClear = found.every(({ kind, id }) => kind === found[0].kind && id === found[0].id);
    if (!isClear) report(context, "error", context.say.ambiguousPlace(label), cell);
    if (found.length === 0) unknown.push(label);
    places.set(label, isClear ? found[0]?.place : undefined);
    return places.get(label);
  }

  const moved = new Set<number>();
  for (const [label, then] of sheet.positions) {
    const place = placeOf(label);
    const { lat = then.lat, lon = then.lon } = place === undefined ? {} : rows[place];
    if (Math.max(Math.abs(lat - then.lat), Math.abs(lon - then.lon)) > MOVED_DEGREES * 1.001) moved.add(place!);
  }

  const drives = rows.map(() => new Map<number, Drive>());
  const absent = new Set([...reps, ...customers].keys());
  for (const drive of sheet.drives) {
    const [from, to] = [placeOf(drive.from, drive.cell), placeOf(drive.to, drive.cell)];
    if (from === undefined || to === undefined || from === to || moved.has(from) || moved.has(to)) continue;
    const earlier = drives[from].get(to);
    if (earlier && earlier.hours !== drive.hours) {
      report(context, "error", context.say.driveTwice(drive.from, drive.to, describeCell(earlier.cell)), drive.cell);
    }
    drives[from].set(to, drive);
    absent.delete(from);
    absent.delete(to);
  }
  if (isSameBothWays) {
    drives.forEach((known, from) => known.forEach((drive, to) => drives[to].has(from) || drives[to].set(from, drive)));
  }
  // Fetched times outlive their customers; in a sheet kept by hand, an unknown id may be a slip.
  if (unknown.length > 0 && sheet.positions.size === 0) {
    report(context, "warning", context.say.unknownPlaces(unknown), sheet.header);
  }
  return { drives, moved, absent };
}

export interface Gaps {
  count: number;
  /** How many of them have a time for the way back. */
  oneWay: number;
  first?: [from: number, to: number];
}

/** The pairs of these places that have no time. No tour drives from one base to another. */
export function gapsAmong(places: number[], repCount: number, { drives }: KnownTimes): Gaps {
  const included = new Set(places);
  const customers = places.filter((place) => place >= repCount);
  const gaps: Gaps = { count: 0, oneWay: 0 };
  for (const from of places) {
    const targets = from < repCount ? customers : places;
    let missing = targets.length - (from < repCount ? 0 : 1);
    for (const to of drives[from].keys()) {
      if (!included.has(to) || (from < repCount && to < repCount)) continue;
      missing--;
      if (!drives[to].has(from)) gaps.oneWay++;
    }
    gaps.count += missing;
    if (missing > 0) gaps.first ??= [from, targets.find((to) => to !== from && !drives[from].has(to))!];
  }
  return gaps;
}
