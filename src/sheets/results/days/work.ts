// What some tours add up to: a rep's, a week's or the whole plan's.
import type { Odometer } from "./distance";
import { steeringIn, type TourLegs } from "./legs";
import { visitsOn } from "./limits";
import type { RepPlan } from "./rep-plans";
import { sum } from "./totals";

/** Times are in hours. Meetings and breaks are in none of them. */
export interface Work {
  visits: number;
  visiting: number;
  driving: number;
  /** Parking, and waiting for a customer to open. */
  other: number;
  /** The margins less the costs, without steering. */
  money: number;
  distance?: number;
}

export const toursOf = (reps: RepPlan[]): TourLegs[] =>
  reps.flatMap(({ days }) => days.flatMap(({ legs }) => legs ?? []));

export const busyHours = ({ visiting, driving, other }: Work): number => visiting + driving + other;

export function workOf(tours: TourLegs[], odometer?: Odometer): Work {
  const legs = tours.flatMap((tour) => tour.legs);
  return {
    visits: sum(tours, visitsOn),
    visiting: sum(legs, ({ customer }) => (customer && !customer.meeting ? customer.duration : 0)),
    driving: sum(legs, ({ drive }) => drive),
    other: sum(legs, ({ parking, wait }) => parking + wait),
    money: sum(tours, (tour) => tour.tour.value - steeringIn(tour)),
    distance: odometer && sum(tours, odometer.of),
  };
}
