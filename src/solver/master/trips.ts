// A trip is what one column of the master stands for: a day tour, or several joined by nights away.
import { SCHEDULING_SLACK } from "../../model/problem";
import { dayLength } from "../instance/day-length";
import type { Instance, NumberedTour } from "../instance/instance";
import { isOpenIn, type Shift } from "../instance/shifts";

export interface TripDay {
  shift: Shift;
  /** Empty only for the drive home after a night. */
  stops: number[];
}

export interface Trip {
  days: TripDay[];
  value: number;
  /** By day: from leaving to returning. */
  hours: number[];
  /** Those that count toward the rep's limits. */
  visits: number;
}

/** Undefined if a day breaks a rule of its own. A customer may occur twice: the master's rows see to that. */
export function valuedTrip(instance: Instance, days: TripDay[]): Trip | undefined {
  const trip: Trip = { days, value: 0, hours: [], visits: 0 };
  let place = days[0].shift.start;
  for (const [index, { shift, stops }] of days.entries()) {
    if (!stops.every((customer) => isOpenIn(shift, customer))) return undefined;
    const staysOver = index < days.length - 1;
    const length = dayLength(instance, shift, [place, ...stops], stops.length, staysOver);
    if (length === Infinity || length > shift.maxHours + SCHEDULING_SLACK) return undefined;
    let [driving, visits] = [0, 0];
    for (const customer of stops) {
      trip.value += shift.earnings[customer];
      visits += instance.isCounted[customer];
      driving += instance.hours(place, customer);
      place = customer;
    }
    if (visits > shift.maxVisits) return undefined;
    trip.value -= shift.repDay.tourCost(driving + (staysOver ? 0 : instance.hours(place, shift.end)), staysOver);
    trip.hours.push(length);
    trip.visits += visits;
  }
  return trip;
}

export const tripKey = (days: TripDay[]): string =>
  `${days[0].shift.index}:${days.map(({ stops }) => stops).join("/")}`;

/** Joins tours into trips. A night's tours must follow each other in the list. */
export function tripsOf(instance: Instance, tours: NumberedTour[]): TripDay[][] {
  const shiftOn = instance.reps.map(() => [] as Shift[]);
  for (const shift of instance.shifts) for (const day of shift.days) shiftOn[shift.rep.index][day] = shift;
  const trips: TripDay[][] = [];
  let days: TripDay[] = [];
  for (const { rep, day, stops, staysOver } of tours) {
    days.push({ shift: shiftOn[rep][day], stops });
    if (staysOver) continue;
    trips.push(days);
    days = [];
  }
  return trips;
}

/** Gives each trip the first free days of its shifts. */
export function toursOf(trips: Trip[]): NumberedTour[] {
  const used = new Map<Shift, number>();
  return trips.flatMap(({ days }) =>
    days.map(({ shift, stops }, index) => {
      const position = used.get(shift) ?? 0;
      used.set(shift, position + 1);
      return { rep: shift.rep.index, day: shift.days[position], stops, staysOver: index < days.length - 1 };
    }),
  );
}
