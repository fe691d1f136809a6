// The settings of estimated travel.
import type { Rounding } from "../../../model/problem";
import { figureOf, hasPercentSign } from "../classes/share";
import { badValue, within, type Reader } from "../columns/column";
import { roundingStep } from "../columns/durations";
import { positive, speedKmh } from "../columns/numbers";
import { yesNo } from "../columns/texts";
import { compact } from "../compact";
import { report, type Context } from "../context";
import type { Surface } from "../places/places";
import type { TravelSource } from "../reading";
import type { Settings } from "../settings";

const DEFAULT_SPEED_KMH = 60;
const DEFAULT_DETOUR_FACTOR = 1.3;

const MOST_RESERVE = 3;

/** "10%", 10 or 0.1, which is what a cell that shows 10% holds. */
const reserveShare: Reader<number> = (column, context) => (cell) => {
  const figure = figureOf(cell) ?? NaN;
  const isPercent = hasPercentSign(cell) || (figure >= 1 && !cell.format?.includes("%"));
  const share = isPercent ? figure / 100 : figure;
  return share >= 0 && share <= MOST_RESERVE ? share : badValue(column, cell, "share", context);
};

/** X and Y say nothing of cities. */
export const usesRoadEstimate = (settings: Settings, surface: Surface | undefined): boolean =>
  settings.read("roadEstimate", yesNo) === true && surface !== "plane";

function readRounding(settings: Settings, context: Context): Rounding | undefined {
  const [nearest, down] = (["roundTo", "roundDownTo"] as const).map((key) =>
    settings.use(key, settings.read(key, roundingStep) || undefined),
  );
  if (nearest && down) report(context, "error", context.say.twoRoundings(), settings.cell("roundDownTo")?.ref);
  return nearest ? { mode: "nearest", step: nearest } : down ? { mode: "down", step: down } : undefined;
}

interface Circumstances {
  surface: Surface | undefined;
  isRoadEstimate: boolean;
  /** Whether any drive of the problem is estimated. If none is, the settings are not listed as used. */
  isNeeded: boolean;
  /** From the Travel times sheet, where it was fitted to real roads. */
  fittedSpeedKmh?: number;
}

export function readEstimate(
  settings: Settings,
  { surface, isRoadEstimate, isNeeded, fittedSpeedKmh }: Circumstances,
  context: Context,
): TravelSource["estimate"] {
  const speed = settings.read("speedKmh", speedKmh);
  const detour = settings.read("detourFactor", within(positive, 1, 10));
  const hoursPerUnit = settings.read("hoursPerUnit", positive);
  const onRoad = (): { speedKmh: number; detourFactor: number } => ({
    speedKmh: isNeeded ? settings.useOrAssume("speedKmh", speed, DEFAULT_SPEED_KMH) : (speed ?? DEFAULT_SPEED_KMH),
    detourFactor: isNeeded
      ? settings.useOrAssume("detourFactor", detour, DEFAULT_DETOUR_FACTOR)
      : (detour ?? DEFAULT_DETOUR_FACTOR),
  });

  function straightLine(): TravelSource["estimate"] {
    if (surface === "globe" || (!surface && hoursPerUnit === undefined)) {
      return { kind: "geo", ...(fittedSpeedKmh ? { speedKmh: fittedSpeedKmh, detourFactor: 1 } : onRoad()) };
    }
    if (hoursPerUnit)
      return { kind: "euclidean", hoursPerUnit: isNeeded ? settings.use("hoursPerUnit", hoursPerUnit) : hoursPerUnit };
    if (isNeeded && !settings.cell("hoursPerUnit")) report(context, "warning", context.say.unitsAreKilometres());
    const road = onRoad();
    return { kind: "euclidean", hoursPerUnit: road.detourFactor / road.speedKmh };
  }

  function realistic(): TravelSource["estimate"] {
    const unused = settings.cell("speedKmh") ?? settings.cell("detourFactor");
    if (isNeeded) settings.use("roadEstimate", context.sentences.yes);
    if (isNeeded && unused) report(context, "warning", context.say.speedNotUsed(), unused.ref);
    return { kind: "road" };
  }

  const estimate = isRoadEstimate ? realistic() : straightLine();
  const reserve = settings.read("reserve", reserveShare);
  settings.use("reserve", reserve && +(100 * reserve).toPrecision(6));
  return compact({ ...estimate, reserve: reserve || undefined, rounding: readRounding(settings, context) });
}
