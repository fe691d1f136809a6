// A rep's days as the agenda and the phone page tell them, with no figure that a customer should not see.
import { JOB_TEXTS } from "../../i18n/texts";
import { leading } from "../../model/fault-text";
import type { Customer } from "../../model/problem";
import type { Detail } from "../read/customers/details";
import { dateText, momentOf } from "../dates";
import { stopsOf, type TourLegs } from "../results/days/legs";
import { hoursText, isEventful, placeName, type Pause, type PlannedDay, type RepPlan } from "../results/days/rep-plans";
import type { View } from "../results/view";
import { linkTo, navigationLinks } from "./navigation";
import { visitNotes } from "./visit-notes";

/** A line of a day. Times are in hours. */
export interface Entry {
  from?: number;
  to?: number;
  title: string;
  drive?: number;
  /** Opens navigation. */
  link?: string;
  /** Only for a visit or a meeting. */
  stop?: { place?: string; notes: string[]; details: Detail[] };
}

export interface DayOutline {
  day: number;
  date: string;
  /** The day's working hours, where they are worth telling. */
  hours?: string;
  /** When the rep leaves and is back. */
  summary: string;
  routes: { label: string; link: string }[];
  entries: Entry[];
}

type Timed = Entry & { from: number };

/** Gives the function that lists those days of a rep on which there is anything to tell. */
export function dayOutliner(view: View): (plan: RepPlan) => DayOutline[] {
  const { wording, result, language, addresses, venues, destinations, details } = view;
  const { handout: words, results } = JOB_TEXTS[language];
  const notesOf = visitNotes(view);

  function summaryOf({ legs, absence }: PlannedDay): string {
    if (!legs) return absence === undefined ? words.noTour : words.off(absence);
    const { depart, return: back, staysOver } = legs.tour;
    const end = staysOver ? words.nightAway : (legs.end ? words.arriveAt : words.homeAt)(wording.time(back));
    const distance = view.odometer?.text(legs, wording.number);
    return [words.leaveAt(wording.time(depart)), end, distance].filter(Boolean).join(", ");
  }

  function placeOf({ id, name, meeting }: Customer): string | undefined {
    if (meeting) return venues?.get(id);
    return addresses?.size ? addresses.get(id) : name && name !== id ? id : undefined;
  }

  function pauseEntry({ kind, name = results.busy, isOnTheWay, from, to }: Pause): Timed {
    const labels = kind === "break" ? [words.break, words.breakOnTheWay] : [name, words.onTheWay(name)];
    return { from, to, title: labels[Number(isOnTheWay)] };
  }

  /** The way from and to the base is told by the summary. */
  function tourEntries(legs: TourLegs): Timed[] {
    const { tour, start, end } = legs;
    const stops = stopsOf(legs).map((leg): Timed => {
      const { customer } = leg;
      const stop = { place: placeOf(customer), notes: notesOf(tour, leg), details: details?.get(customer.id) ?? [] };
      const [title, link] = [leading(wording.customer(customer.id)), linkTo(customer, destinations?.customers)];
      return { from: leg.start, to: leg.end, title, drive: leg.drive, link, stop };
    });
    const first = start ? [{ from: tour.depart, title: words.startFrom(placeName(start)) }] : [];
    const home = legs.legs.find((leg) => !leg.customer);
    if (!home || (stops.length > 0 && !end)) return [...first, ...stops];
    const title = end ? words.driveTo(placeName(end)) : words.driveHome;
    const link = end && linkTo(end, destinations?.places);
    return [...first, ...stops, { from: home.leave, to: home.end, title, drive: home.drive, link }];
  }

  function outlineOf(planned: PlannedDay, withHours: boolean): DayOutline {
    const { day, legs, repDay, pauses } = planned;
    const timed = [...(legs ? tourEntries(legs) : []), ...pauses.map(pauseEntry)].sort((a, b) => a.from - b.from);
    const last = legs?.tour.staysOver && stopsOf(legs).at(-1);
    return {
      day,
      date: result.weekOf
        ? `${wording.day(day).split(" ")[0]}, ${dateText(momentOf(result.weekOf, day), language)}`
        : wording.day(day),
      hours: withHours && legs ? hoursText(repDay, wording) : undefined,
      summary: summaryOf(planned),
      routes: (legs ? navigationLinks(legs, destinations) : []).map((link, index, { length }) => ({
        label: length === 1 ? words.route : words.routePart(index + 1, length),
        link,
      })),
      entries: [...timed, ...(last ? [{ title: words.night(wording.customer(last.customer.id)) }] : [])],
    };
  }

  return ({ days, hasOwnHours }) => days.filter(isEventful).map((planned) => outlineOf(planned, hasOwnHours));
}
