import type { Coordinates, EuclideanTravel, GeoTravel, Place, Problem, Rounding } from "./problem";

const EARTH_RADIUS_KM = 6371.0088;
const RADIANS_PER_DEGREE = Math.PI / 180;

/** Hours from one place to another; Infinity is no road. Places count as in `placesOf`. */
export type TravelHours = (from: number, to: number) => number;

type Geography = Pick<Problem, "travel" | "reps" | "customers" | "places">;

export const placesOf = ({ reps, customers, places = [] }: Omit<Geography, "travel">): Place[] => [...reps, ...customers, ...places];

/** Places as points in space, where `length` turns the straight line between two into their distance. */
interface Geometry {
  point: (place: Coordinates) => [number, number, number];
  length: (line: number) => number;
}

const PLANE: Geometry = { point: ({ x = NaN, y = NaN }) => [x, y, 0], length: (line) => line };

const GLOBE: Geometry = {
  point({ lat = NaN, lon = NaN }) {
    const [north, east] = [lat * RADIANS_PER_DEGREE, lon * RADIANS_PER_DEGREE];
    return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
  },
  length: (chord) => 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, chord / 2)),
};

function distances(geometry: Geometry, places: Coordinates[], scale: number): TravelHours {
  const points = Float64Array.from(places.flatMap(geometry.point));
  return (from, to) => {
    const dx = points[3 * from] - points[3 * to];
    const dy = points[3 * from + 1] - points[3 * to + 1];
    const dz = points[3 * from + 2] - points[3 * to + 2];
    return scale * geometry.length(Math.sqrt(dx * dx + dy * dy + dz * dz));
  };
}

function estimates(travel: EuclideanTravel | GeoTravel, places: Coordinates[]): TravelHours {
  return travel.kind === "geo"
    ? distances(GLOBE, places, travel.detourFactor / travel.speedKmh)
    : distances(PLANE, places, travel.hoursPerUnit);
}

export const greatCircleKm = (from: Coordinates, to: Coordinates): number => distances(GLOBE, [from, to], 1)(0, 1);

function rounded(hours: number, rounding: Rounding | undefined): number {
  if (!rounding) return hours;
  return rounding.step * Math.floor(hours / rounding.step + (rounding.mode === "nearest" ? 0.5 : 0) + 1e-9);
}

/** The straight-line time between any two points, which need not be places of a problem. */
export function estimateHours(
  travel: (EuclideanTravel | GeoTravel) & { rounding?: Rounding },
  from: Coordinates,
  to: Coordinates,
): number {
  return rounded(estimates(travel, [from, to])(0, 1), travel.rounding);
}

function unroundedHours(problem: Geography): TravelHours {
  const { travel } = problem;
  if (travel.kind === "matrix") return (from, to) => travel.hours[from][to] ?? Infinity;
  const places = placesOf(problem);
  const estimate = estimates(travel, places);
  if (!travel.known?.length) return estimate;
  const known = places.map(() => new Map<number, number>());
  for (const [from, to, hours] of travel.known) known[from].set(to, hours ?? Infinity);
  return (from, to) => known[from].get(to) ?? estimate(from, to);
}

export function travelHours(problem: Geography): TravelHours {
  const hours = unroundedHours(problem);
  const { rounding } = problem.travel;
  return rounding ? (from, to) => rounded(hours(from, to), rounding) : hours;
}
