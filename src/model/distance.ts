// Kilometres on the road. They are always estimated: a table of travel times holds none.
import { distances, GLOBE, type Between } from "./geometry";
import type { Problem } from "./problem";
import { roadKm } from "./road-estimate";
import { placesOf } from "./travel";

export const KM_PER_MILE = 1.609344;

export type DistanceUnit = "km" | "miles";

/** None unless every place has a latitude and a longitude. */
export function travelKm(problem: Problem): Between | undefined {
  const [{ travel }, places] = [problem, placesOf(problem)];
  if (travel.kind === "euclidean" || places.some(({ lat }) => lat === undefined)) return undefined;
  return travel.kind === "geo" && !travel.known?.length
    ? distances(GLOBE, places, travel.detourFactor)
    : roadKm(places);
}
