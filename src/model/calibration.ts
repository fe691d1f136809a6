// Fits the two factors of the road estimate to drives whose times are known.
import type { KnownDrive, Position, RoadTravel } from "./problem";
import { roadHours } from "./road-estimate";

/** A drive that is this many times slower or quicker than the others is a ferry or a slip, and is left out. */
const OUTLIER = 2.5;
/** How many drives it takes to pull the two factors apart. With one drive they are equal. */
const STIFFNESS = 0.5;
const [LEAST_FACTOR, MOST_FACTOR] = [0.3, 5];

export interface Calibration extends Required<Pick<RoadTravel, "localFactor" | "farFactor">> {
  /** How many drives it rests on. */
  count: number;
}

/** Ridge regression of each drive's ratio to its estimate on the estimate's local share. Long drives weigh more. */
export function calibrate(places: Position[], known: KnownDrive[]): Calibration | undefined {
  const local = roadHours({ kind: "road", farFactor: 0 }, places);
  const whole = roadHours({ kind: "road" }, places);
  const all = known.flatMap(([from, to, hours]) => {
    const estimate = whole(from, to);
    if (!hours || !(estimate > 0)) return [];
    return { ratio: hours / estimate, share: local(from, to) / estimate, weight: Math.sqrt(estimate) };
  });
  const median = Float64Array.from(all, ({ ratio }) => ratio).sort()[all.length >> 1];
  const drives = all.filter(({ ratio }) => ratio <= median * OUTLIER && ratio >= median / OUTLIER);
  if (drives.length === 0) return undefined;

  const weights = drives.reduce((sum, { weight }) => sum + weight, 0);
  const mean = (of: (drive: (typeof drives)[number]) => number): number =>
    drives.reduce((sum, drive) => sum + drive.weight * of(drive), 0) / weights;
  const [ratio, share] = [mean((drive) => drive.ratio), mean((drive) => drive.share)];
  const slope =
    mean((drive) => (drive.share - share) * (drive.ratio - ratio)) /
    (mean((drive) => (drive.share - share) ** 2) + STIFFNESS / drives.length);
  const factorAt = (localShare: number): number =>
    +Math.min(MOST_FACTOR, Math.max(LEAST_FACTOR, ratio + slope * (localShare - share))).toFixed(3);
  return { localFactor: factorAt(1), farFactor: factorAt(0), count: drives.length };
}
