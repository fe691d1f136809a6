// A fixed appointment: a rep, a day and a time, or any part of that.
import type { FixedVisit } from "../../../model/problem";
import { isInside } from "../../../model/rules";
import type { Calendar } from "../calendar";
import { textOf } from "../cells";
import { clock } from "../columns/clock";
import { days } from "../columns/dates";
import { reps } from "../columns/texts";
import { compact } from "../compact";
import { CLOCK_FIELDS, type StartTimes } from "./open-times";
import type { PlaceFinder } from "../place-finder";
import type { Table } from "../table";
import type { DayItem } from "../values/days";
import { union } from "../values/spans";
import { clockText } from "../values/time";

interface Appointment {
  /** For each visit, the days on which it may be. Only a lone visit has a choice. */
  visits: number[][];
  time?: number;
  reps?: string[];
}

/** The terms of a customer's visits, before and after an appointment. */
export interface Terms {
  times: StartTimes;
  reps?: string[];
  fixedVisits?: FixedVisit[];
}

/** Where weeks are recorded in a log, an appointment that has passed is no cause for a warning. */
export function readAppointments(
  table: Table,
  calendar: Calendar,
  find: PlaceFinder,
  hasLog: boolean,
): (Appointment | undefined)[] {
  const { say } = table.context;
  const when = table.read("appointmentDay", days(calendar.firstDate, true));
  const times = table.read("appointmentTime", clock, { peers: CLOCK_FIELDS });
  const who = table.read("appointmentRep", reps(find));
  const workingDaysIn = (item: DayItem): number[] =>
    calendar.daysIn([item]).filter((day) => calendar.workingDays.includes(day));

  return table.map((place) => {
    const items = when[place]?.items ?? [];
    const [time, withDate] = [times[place] ?? when[place]?.time, when[place]?.time];
    if (withDate !== undefined && withDate !== time) {
      table.fail(place, say.twoTimes(clockText(withDate), clockText(time!)), "appointmentTime");
    }
    const terms = { time, reps: who[place]?.ids };
    const written = textOf(table.cells("appointmentDay")[place]?.value);
    if (items.length === 0) {
      return (time ?? terms.reps) === undefined ? undefined : { visits: [calendar.workingDays], ...terms };
    }
    const visits = items.map(workingDaysIn).filter((choices) => choices.length > 0);
    const ahead = items.filter((item) => !(hasLog && item.kind === "dates" && calendar.dayOf(item.last) < 1));
    if (visits.length < ahead.length && (calendar.weekOf || items.every(({ kind }) => kind !== "dates"))) {
      table.warn(place, say.appointmentOutsidePlan(), "appointmentDay");
    }
    if (visits.length > 1 && visits.some((choices) => choices.length > 1)) {
      table.fail(place, say.vagueAppointments(written), "appointmentDay");
    }
    const distinct = [...new Map(visits.map((choices) => [choices[0], choices])).values()];
    return distinct.length > 0 ? { visits: distinct, ...terms } : undefined;
  });
}

/** With a day, the appointment is a fixed visit. Without one, it narrows the terms of every visit. */
export function withAppointment(terms: Terms, appointment: Appointment, table: Table, place: number): Terms {
  const { say } = table.context;
  const { visits, time } = appointment;
  const reps = appointment.reps?.filter((id) => terms.reps?.includes(id) ?? true) ?? terms.reps;
  if (appointment.reps && reps!.length === 0) {
    table.fail(place, say.appointmentRepNotAllowed(appointment.reps.join(", ")), "appointmentRep");
  }
  const isOpenOn = (day: number): boolean =>
    terms.times[day - 1].some((span) => time === undefined || isInside(time, span));
  const moment = time === undefined ? undefined : [{ from: time, to: time }];

  if (visits[0].length > 1) {
    const open = visits[0].filter(isOpenOn);
    if (open.length === 0)
      table.fail(place, say.appointmentWhenClosed(), moment ? "appointmentTime" : "appointmentDay");
    return { reps, times: terms.times.map((spans, index) => (open.includes(index + 1) ? (moment ?? spans) : [])) };
  }

  const times = [...terms.times];
  const rep = appointment.reps?.length === 1 ? appointment.reps[0] : undefined;
  for (const [day] of visits) {
    if (isOpenOn(day)) continue;
    // Someone has agreed to this very moment, so it holds whatever the door sign says.
    if (moment) table.warn(place, say.appointmentOutsideHours(clockText(time!)), "appointmentDay");
    else table.fail(place, say.appointmentWhenClosed(), "appointmentDay");
    times[day - 1] = union([...times[day - 1], ...(moment ?? [])]);
  }
  const fixedVisits = visits.map(([day]) => compact({ day, rep, start: time })).sort((a, b) => a.day - b.day);
  return { times, reps: rep ? terms.reps : reps, fixedVisits };
}
