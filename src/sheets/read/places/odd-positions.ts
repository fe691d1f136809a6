// Positions that are possible, but more likely a slip.
import type { Coordinates } from "../../../model/problem";
import { greatCircleKm } from "../../../model/travel";
import { hasPosition, type PlaceList, type Surface } from "./places";

/** A place is far off at this many times the distance from the centre within which most places lie. */
const FAR_FACTOR = 5;
const MOST_PLACES = 0.75;
/** Nearer than this, a place is just out of town. */
const FAR_KM = 200;

const quantile = (numbers: number[], share: number): number =>
  Float64Array.from(numbers).sort()[Math.floor(share * (numbers.length - 1))];

const swapped = ({ lat, lon }: Coordinates): Coordinates => ({ lat: lon, lon: lat });

function centreOf(places: Coordinates[]): Coordinates {
  const axes = (["lat", "lon", "x", "y"] as const).filter((axis) => places[0][axis] !== undefined);
  return Object.fromEntries(
    axes.map((axis) => [
      axis,
      quantile(
        places.map((place) => place[axis]!),
        0.5,
      ),
    ]),
  );
}

/** Europe with its axes swapped lies in the Indian Ocean and the Horn of Africa. */
const isEuropeSwapped = ({ lat = NaN, lon = NaN }: Coordinates): boolean =>
  lat > -11 && lat < 17 && lon > 43 && lon < 60;

export function warnOfOddPositions(lists: PlaceList[], surface: Surface): void {
  const isGlobe = surface === "globe";
  const isOrigin = ({ lat, lon }: Coordinates): boolean => lat === 0 && lon === 0;
  const placed = lists.flatMap(({ rows }) => rows.filter((row) => hasPosition(row) && !isOrigin(row)));
  const centre = placed.length > 0 ? centreOf(placed) : {};
  const distance = (place: Coordinates): number =>
    isGlobe ? greatCircleKm(centre, place) : Math.hypot(place.x! - centre.x!, place.y! - centre.y!);
  const distances = placed.map(distance);
  const spread = quantile(distances, MOST_PLACES);
  // A city's worth of customers does not make those in the country odd.
  const outskirts = placed.length >= 100 ? 2 * quantile(distances, 0.97) : 0;
  const farthest = isGlobe
    ? Math.max(FAR_FACTOR * spread, FAR_KM)
    : placed.length > 4
      ? FAR_FACTOR * spread || Infinity
      : Infinity;
  const field = isGlobe ? "lat" : "x";

  for (const { table, rows } of lists) {
    const { say } = table.context;
    const own = rows.filter(hasPosition);
    const isAllSwapped = own.length > 1 && isEuropeSwapped(centreOf(own));
    if (isAllSwapped) table.warn(rows.indexOf(own[0]), say.allSwapped(table.kind), field);
    rows.forEach((row, place) => {
      const name = row.name ?? row.id;
      if (isOrigin(row)) table.warn(place, say.atOrigin(name), field);
      else if (!hasPosition(row) || isAllSwapped || isEuropeSwapped(centre) || distance(row) <= farthest) return;
      else if (isGlobe && distance(swapped(row)) <= farthest) table.warn(place, say.swapped(name), field);
      else if (distance(row) > outskirts)
        table.warn(place, say.farAway(name, Math.round(distance(row)), isGlobe), field);
    });
  }
}
