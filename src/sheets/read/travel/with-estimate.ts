// What the Travel times sheet and the realistic estimate do for each other.
import { calibrate } from "../../../model/calibration";
import type { KnownDrive } from "../../../model/problem";
import { roadHours } from "../../../model/road-estimate";
import type { Context } from "../context";
import { placeOf } from "../places/places";
import type { PlaceRow, TravelSource } from "../reading";
import type { KnownTimes } from "./known-times";
import type { TravelSheet } from "./travel-sheet";

const LARGEST_SAMPLE = 1000;
/** More drives change the fit no further, and take memory. */
const MOST_FITTED = 500_000;

export const driveCount = ({ drives }: KnownTimes): number => drives.reduce((sum, from) => sum + from.keys().length, 0);

/** A few drives, there for the estimate to follow. A fetch that was stopped has positions, but no speed. */
export function holdsSample({ positions, speedKmh }: TravelSheet, known: KnownTimes, places: number): boolean {
  if (positions.size > 0 && speedKmh === undefined) return false;
  return driveCount(known) <= Math.min(LARGEST_SAMPLE, (places * (places - 1)) / 2);
}

export function calibrated(
  estimate: TravelSource["estimate"],
  known: KnownTimes,
  rows: PlaceRow[],
  { assumptions, sentences }: Context,
): TravelSource["estimate"] {
  if (estimate.kind !== "road") return estimate;
  const stride = Math.ceil(driveCount(known) / MOST_FITTED);
  const drives = known.drives.flatMap((each, from) =>
    from % stride === 0 ? each.keys().map((to): KnownDrive => [from, to, each.get(to) ?? null]) : [],
  );
  const fit = calibrate(rows.map(placeOf), drives);
  if (!fit) return estimate;
  const { count, localFactor, farFactor } = fit;
  assumptions.add(sentences.calibrated(count, localFactor, farFactor));
  return { ...estimate, localFactor, farFactor };
}

/** A router sees one point where two places share a postcode's position. */
export function separateVaguePlaces({ drives }: KnownTimes, rows: PlaceRow[]): void {
  const isVague = rows.map(({ door }) => !!door?.radiusKm);
  if (!isVague.includes(true)) return;
  const estimate = roadHours({ kind: "road" }, rows.map(placeOf));
  drives.forEach((known, from) => {
    for (const to of known.keys())
      if (known.get(to) === 0 && (isVague[from] || isVague[to])) known.set(to, estimate(from, to) || 0);
  });
}
