// Giving up a fixed visit frees its time and its rep too. So where demands may be given up, a customer with such a
// visit gets a twin, who is open on those days as if nothing were fixed. The two share all limits on visits.
import type { Customer } from "../../model/problem";
import { openWindows } from "../../model/rules";
import type { Instance, NumberedTour } from "./instance";

/** The twins, each with the number of its customer. */
export function twinsOf(customers: Customer[]): { of: number; twin: Customer }[] {
  return customers.flatMap((customer, of) => {
    const narrowed = (customer.fixedVisits ?? []).filter(({ start, rep }) => start !== undefined || rep !== undefined);
    if (narrowed.length === 0) return [];
    const windows = narrowed.flatMap(({ day }) =>
      openWindows(customer, day).map((window) => ({ ...window, days: [day] })),
    );
    return { of, twin: { ...customer, windows, fixedVisits: undefined } };
  });
}

/** The customer and its twin, or the customer alone. */
export const withTwin = ({ twin }: Instance, customer: number): number[] =>
  twin[customer] < 0 ? [customer] : [customer, twin[customer]];

/** A twin comes after its customer. Only the customer carries the demands. */
export const isTwin = ({ twin }: Instance, customer: number): boolean =>
  twin[customer] >= 0 && twin[customer] < customer;

/** Tours that came from outside the instance, with its twins put in. */
export function withTwins({ twin }: Instance, tours: NumberedTour[]): NumberedTour[] {
  return tours.map(({ unfixed, ...tour }) =>
    unfixed
      ? { ...tour, stops: tour.stops.map((k, at) => (unfixed.includes(at) && twin[k] >= 0 ? twin[k] : k)) }
      : tour,
  );
}

export function withoutTwins(instance: Instance, tours: NumberedTour[]): NumberedTour[] {
  if (instance.giveUpCost === Infinity) return tours;
  return tours.map((tour) => {
    const unfixed = tour.stops.flatMap((k, at) => (isTwin(instance, k) ? at : []));
    if (unfixed.length === 0) return tour;
    return { ...tour, stops: tour.stops.map((k) => (isTwin(instance, k) ? instance.twin[k] : k)), unfixed };
  });
}
