// A rep's tours as calendar events.
import { JOB_TEXTS } from "../../i18n/texts";
import { leading } from "../../model/fault-text";
import type { Customer } from "../../model/problem";
import { fingerprint } from "../results/fingerprint";
import { visitsOf, type Span, type TourLegs } from "../results/legs";
import type { View } from "../results/view";
import { linkTo, navigationLinks, pointOf } from "./navigation";
import { visitNotes } from "./visit-notes";

export interface PlannedEvent extends Span {
  id: string;
  day: number;
  title: string;
  lines: string[];
  location?: string;
}

/** All ids of one rep's week begin alike, which tells them from those of other files. */
export const idPrefix = (weekOf: string, rep: string): string => `${weekOf}-${fingerprint(rep)}-`;

/** An id names the rep, the week and the customer's first, second… visit, so it survives a new day or time. */
export function eventMaker(view: View, weekOf: string): (tours: TourLegs[]) => PlannedEvent[] {
  const { wording, addresses } = view;
  const words = JOB_TEXTS[view.language].handout;
  const notesOf = visitNotes(view);
  const alarm = view.alarm ? [String(view.alarm.value)] : [];
  const locationOf = (customer: Customer): string | undefined => addresses?.get(customer.id) ?? pointOf(customer);

  function* eventsOf(legs: TourLegs, counts: Map<string, number>): Generator<PlannedEvent> {
    const { tour, rep, segments } = legs;
    const { day } = tour;
    const idOf = (...what: unknown[]): string => `${idPrefix(weekOf, rep.id)}${fingerprint(what)}@fieldweek`;
    const visits = visitsOf(legs);
    for (const visit of visits) {
      const { customer, drive, leave, start, end } = visit;
      const count = (counts.get(customer.id) ?? 0) + 1;
      counts.set(customer.id, count);
      const lines = [
        ...alarm,
        words.customerId(customer.id),
        ...notesOf(tour, visit),
        words.driveFrom(wording.hours(drive), wording.time(leave)),
        linkTo(customer) ?? [],
      ].flat();
      const title = leading(wording.customer(customer.id));
      yield {
        id: idOf("visit", customer.id, count),
        day,
        from: start,
        to: end,
        title,
        lines,
        location: locationOf(customer),
      };
    }
    const pause = segments.find(({ kind }) => kind === "break");
    if (pause) yield { id: idOf("break", day), day, from: pause.from, to: pause.to, title: words.break, lines: [] };
    const last = visits.at(-1)?.customer;
    if (!last) {
      const lines = navigationLinks(legs);
      yield { id: idOf("home", day), day, from: tour.depart, to: tour.return, title: words.driveHome, lines };
    } else if (tour.staysOver) {
      const [title, to] = [words.night(wording.customer(last.id)), Math.max(24, tour.return)];
      yield { id: idOf("night", day), day, from: tour.return, to, title, lines: [], location: locationOf(last) };
    }
  }

  return (tours) => {
    const counts = new Map<string, number>();
    return tours.flatMap((legs) => [...eventsOf(legs, counts)]);
  };
}
