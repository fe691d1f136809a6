// A rep's days as calendar events.
import { JOB_TEXTS } from "../../i18n/texts";
import { leading } from "../../model/fault-text";
import type { Customer, Span } from "../../model/problem";
import { fingerprint } from "../results/fingerprint";
import { stopsOf, type TourLegs } from "../results/legs";
import { placeName, type PlannedDay, type RepPlan } from "../results/rep-plans";
import type { View } from "../results/view";
import { linkTo, navigationLinks, pointOf } from "./navigation";
import { visitNotes } from "./visit-notes";

export interface PlannedEvent extends Span {
  id: string;
  day: number;
  title: string;
  lines: string[];
  location?: string;
  isAllDay?: boolean;
}

type IdOf = (...what: unknown[]) => string;

/** All ids of one rep's week begin alike, which tells them from those of other files. */
export const idPrefix = (weekOf: string, rep: string): string => `${weekOf}-${fingerprint(rep)}-`;

/** An id names the rep, the week and the customer's first, second… visit, so it survives a new day or time. */
export function eventMaker(view: View, weekOf: string): (plan: RepPlan) => PlannedEvent[] {
  const { wording, addresses, venues, destinations } = view;
  const words = JOB_TEXTS[view.language].handout;
  const notesOf = visitNotes(view);
  const alarm = view.alarm ? [String(view.alarm.value)] : [];
  const locationOf = (customer: Customer): string | undefined =>
    (customer.meeting
      ? venues?.get(customer.id)
      : (destinations?.customers.get(customer.id) ?? addresses?.get(customer.id))) ?? pointOf(customer);

  function* tourEvents(legs: TourLegs, idOf: IdOf, counts: Map<string, number>): Generator<PlannedEvent> {
    const { tour, segments } = legs;
    const { day } = tour;
    const visits = stopsOf(legs);
    for (const visit of visits) {
      const { customer, drive, leave, start, end } = visit;
      const count = (counts.get(customer.id) ?? 0) + 1;
      counts.set(customer.id, count);
      const lines = [
        ...alarm,
        customer.meeting ? [] : words.customerId(customer.id),
        ...notesOf(tour, visit),
        legs.start && visit === visits[0] ? words.startFrom(placeName(legs.start)) : [],
        words.driveFrom(wording.hours(drive), wording.time(leave)),
        linkTo(customer, destinations?.customers) ?? [],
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
    const home = legs.legs.find((leg) => !leg.customer);
    if (legs.end && home) {
      const [title, lines] = [
        words.driveTo(placeName(legs.end)),
        [linkTo(legs.end, destinations?.places) ?? []].flat(),
      ];
      const location = destinations?.places.get(legs.end.id) ?? pointOf(legs.end);
      yield { id: idOf("home", day), day, from: home.leave, to: home.end, title, lines, location };
    } else if (!last) {
      const lines = navigationLinks(legs, destinations);
      yield { id: idOf("home", day), day, from: tour.depart, to: tour.return, title: words.driveHome, lines };
    } else if (tour.staysOver) {
      const [title, to] = [words.night(wording.customer(last.id)), Math.max(24, tour.return)];
      yield { id: idOf("night", day), day, from: tour.return, to, title, lines: [], location: locationOf(last) };
    }
  }

  /** Busy time without a name is no event: it is the rep's free time between two shifts. */
  function* calendarEvents({ day, pauses, absence }: PlannedDay, idOf: IdOf): Generator<PlannedEvent> {
    if (absence) yield { id: idOf("absence", day), day, from: 0, to: 24, title: absence, lines: [], isAllDay: true };
    for (const [index, { from, to, name = "", isOnTheWay }] of pauses.filter(({ name }) => name).entries())
      yield { id: idOf("busy", day, index), day, from, to, title: isOnTheWay ? words.onTheWay(name) : name, lines: [] };
  }

  return ({ rep, days }) => {
    const counts = new Map<string, number>();
    const idOf: IdOf = (...what) => `${idPrefix(weekOf, rep.id)}${fingerprint(what)}@fieldweek`;
    return days.flatMap((planned) => [
      ...(planned.legs ? tourEvents(planned.legs, idOf, counts) : []),
      ...calendarEvents(planned, idOf),
    ]);
  };
}
