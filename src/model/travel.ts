import { addressNumbers, distances, GLOBE, PLANE, type Between } from "./geometry";
import type { Allowances, Coordinates, EstimatedTravel, Place, Position, Problem } from "./problem";
import { roadHours } from "./road-estimate";

/** Hours from one place to another; Infinity is no road. Places count as in `placesOf`. */
export type TravelHours = Between;

type Geography = Pick<Problem, "travel" | "reps" | "customers" | "places">;

export const placesOf = ({ reps, customers, places = [] }: Omit<Geography, "travel">): Place[] => [
  ...reps,
  ...customers,
  ...places,
];

function estimates(travel: EstimatedTravel, places: Position[]): TravelHours {
  if (travel.kind === "road") return roadHours(travel, places);
  return travel.kind === "geo"
    ? distances(GLOBE, places, travel.detourFactor / travel.speedKmh)
    : distances(PLANE, places, travel.hoursPerUnit);
}

export const greatCircleKm = (from: Coordinates, to: Coordinates): number => distances(GLOBE, [from, to], 1)(0, 1);

function withAllowances(plain: TravelHours, { reserve, rounding }: Allowances): TravelHours {
  const hours: TravelHours = reserve ? (from, to) => (1 + reserve) * plain(from, to) : plain;
  if (!rounding) return hours;
  const { step, mode } = rounding;
  return (from, to) => step * Math.floor(hours(from, to) / step + (mode === "nearest" ? 0.5 : 0) + 1e-9);
}

/** The estimated drive between any two points, which need not be places of a problem. */
export const estimateHours = (travel: EstimatedTravel & Allowances, from: Position, to: Position): number =>
  withAllowances(estimates(travel, [from, to]), travel)(0, 1);

function plainHours(problem: Geography): TravelHours {
  const { travel } = problem;
  if (travel.kind === "matrix") return (from, to) => travel.hours[from][to] ?? Infinity;
  const places = placesOf(problem);
  const estimate = estimates(travel, places);
  if (!travel.known?.length) return estimate;
  const known = places.map(() => new Map<number, number>());
  for (const [from, to, hours] of travel.known) known[from].set(to, hours ?? Infinity);
  return (from, to) => known[from].get(to) ?? estimate(from, to);
}

/** The time in the car. */
export const drivingHours = (problem: Geography): TravelHours => withAllowances(plainHours(problem), problem.travel);

export const hasParking = (problem: Geography): boolean => placesOf(problem).some(({ parking }) => parking);

/**
 * Half of a place's parking is the way to its door, and half the way back. So an address is paid once, by the longest
 * parking there. These are the distances in a star with a ray for each address, and thus a metric.
 */
export function parkingHours(problem: Geography): TravelHours {
  const places = placesOf(problem);
  const halves = Float64Array.from(places, ({ parking = 0 }) => parking / 2);
  const addresses = addressNumbers(places);
  return (from, to) =>
    addresses[from] === addresses[to] ? Math.abs(halves[from] - halves[to]) : halves[from] + halves[to];
}

/** From door to door. */
export function travelHours(problem: Geography): TravelHours {
  const driving = drivingHours(problem);
  if (!hasParking(problem)) return driving;
  const parking = parkingHours(problem);
  return (from, to) => driving(from, to) + parking(from, to);
}
