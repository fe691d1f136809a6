// A rep's days as calendar events.
import { JOB_TEXTS } from "../../i18n/texts";
import { leading } from "../../model/fault-text";
import type { Customer, Span } from "../../model/problem";
import type { CalendarEntry } from "../read/calendar-sheet/entries";
import { stopsOf, type TourLegs } from "../results/days/legs";
import { placeName, type PlannedDay, type RepPlan } from "../results/days/rep-plans";
import type { View } from "../results/view";
import type { Subject } from "./event-ids";
import { linkTo, navigationLinks, pointOf } from "./navigation";
import { visitNotes } from "./visit-notes";

export interface PlannedEvent extends Span {
  subject: Subject;
  day: number;
  title: string;
  lines: string[];
  location?: string;
  isAllDay?: boolean;
}

/**
 * What came from the rep's own calendar is there already. Gives what is left of a named span without it: the span
 * itself, the part that the planner entered, or nothing.
 */
function notImported(span: Span & { name: string }, entries: CalendarEntry[]): (Span & { name: string }) | undefined {
  const causes = entries.filter(
    ({ from, to, title }) => from < span.to && to > span.from && title && span.name.includes(title),
  );
  if (!causes.some(({ isImported }) => isImported)) return span;
  const own = causes.filter(({ isImported }) => !isImported);
  if (own.length === 0) return undefined;
  return {
    from: Math.max(span.from, Math.min(...own.map(({ from }) => from))),
    to: Math.min(span.to, Math.max(...own.map(({ to }) => to))),
    name: [...new Set(own.map(({ title }) => title))].join(", "),
  };
}

export function eventMaker(view: View): (plan: RepPlan) => PlannedEvent[] {
  const { wording, addresses, venues, destinations, details, calendarEntries = [] } = view;
  const words = JOB_TEXTS[view.language].handout;
  const notesOf = visitNotes(view);
  const alarm = view.alarm ? [String(view.alarm.value)] : [];
  const locationOf = (customer: Customer): string | undefined =>
    (customer.meeting
      ? venues?.get(customer.id)
      : (destinations?.customers.get(customer.id) ?? addresses?.get(customer.id))) ?? pointOf(customer);

  function* tourEvents(legs: TourLegs, meetings: CalendarEntry[]): Generator<PlannedEvent> {
    const { tour, segments } = legs;
    const { day } = tour;
    const visits = stopsOf(legs);
    for (const visit of visits) {
      const { customer, drive, leave, start, end } = visit;
      const name = customer.name ?? "";
      if (customer.meeting && !notImported({ from: start, to: end, name }, meetings)) continue;
      const lines = [
        ...alarm,
        customer.meeting ? [] : words.customerId(customer.id),
        ...notesOf(tour, visit),
        (details?.get(customer.id) ?? []).map(({ header, text }) => `${header}: ${text}`),
        legs.start && visit === visits[0] ? words.startFrom(placeName(legs.start)) : [],
        words.driveFrom(wording.hours(drive), wording.time(leave)),
        linkTo(customer, destinations?.customers) ?? [],
      ].flat();
      const title = leading(wording.customer(customer.id));
      yield {
        subject: { kind: "visit", customer: customer.id },
        day,
        from: start,
        to: end,
        title,
        lines,
        location: locationOf(customer),
      };
    }
    const pause = segments.find(({ kind }) => kind === "break");
    if (pause) yield { subject: { kind: "break" }, day, from: pause.from, to: pause.to, title: words.break, lines: [] };
    const last = visits.at(-1)?.customer;
    const home = legs.legs.find((leg) => !leg.customer);
    if (legs.end && home) {
      const [title, lines] = [
        words.driveTo(placeName(legs.end)),
        [linkTo(legs.end, destinations?.places) ?? []].flat(),
      ];
      const location = destinations?.places.get(legs.end.id) ?? pointOf(legs.end);
      yield { subject: { kind: "home" }, day, from: home.leave, to: home.end, title, lines, location };
    } else if (!last) {
      const lines = navigationLinks(legs, destinations);
      yield { subject: { kind: "home" }, day, from: tour.depart, to: tour.return, title: words.driveHome, lines };
    } else if (tour.staysOver) {
      const [title, to] = [words.night(wording.customer(last.id)), Math.max(24, tour.return)];
      yield { subject: { kind: "night" }, day, from: tour.return, to, title, lines: [], location: locationOf(last) };
    }
  }

  /** Busy time without a name is no event: it is the rep's free time between two shifts. */
  function* calendarEvents({ day, pauses, absence }: PlannedDay, entries: CalendarEntry[]): Generator<PlannedEvent> {
    const away = absence && notImported({ from: 0, to: 24, name: absence }, entries);
    if (away) {
      const { from, to, name: title } = away;
      yield { subject: { kind: "absence" }, day, from, to, title, lines: [], isAllDay: to - from === 24 };
    }
    for (const [index, { name = "", isOnTheWay, ...span }] of pauses.filter(({ name }) => name).entries()) {
      const busy = notImported({ ...span, name }, entries);
      if (!busy) continue;
      const title = isOnTheWay ? words.onTheWay(busy.name) : busy.name;
      yield { subject: { kind: "busy", index }, day, from: busy.from, to: busy.to, title, lines: [] };
    }
  }

  return ({ rep, days }) => {
    const own = calendarEntries.filter(({ reps, takesTime }) => takesTime && (reps?.includes(rep.id) ?? true));
    return days.flatMap((planned) => {
      const entries = (areMeetings: boolean): CalendarEntry[] =>
        own.filter(({ days, isMeeting }) => days.includes(planned.day) && isMeeting === areMeetings);
      return [
        ...(planned.legs ? tourEvents(planned.legs, entries(true)) : []),
        ...calendarEvents(planned, entries(false)),
      ];
    });
  };
}
