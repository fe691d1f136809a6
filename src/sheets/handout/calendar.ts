// An iCalendar file for each rep. Times have no zone, so that 9:00 is 9:00 wherever the rep is.
import ical, { ICalCalendarMethod, ICalEventStatus, type ICalEventData } from "ical-generator";
import { JOB_TEXTS } from "../../i18n/texts";
import { momentOf } from "../results/dates";
import type { PlanResult, ResultContext } from "../results/result";
import { viewOf } from "../results/view";
import { eventMaker, idPrefix, type PlannedEvent } from "./calendar-events";
import { eventStarts, type EventStarts } from "./event-starts";
import { fileNames } from "./file-names";

export interface CalendarFile {
  rep: string;
  /** Safe on every file system, with its extension. */
  name: string;
  text: string;
}

interface CalendarOptions {
  /** The Monday that is day 1: "2027-01-11". */
  weekOf: string;
  now: Date;
  /** The texts of files that were handed out before. Their events that the plan no longer has are cancelled. */
  earlier?: string[];
  /** The same, as the workbook remembers it. */
  handedOut?: EventStarts;
}

/** A calendar takes an event for an update only if its number has risen, so the number is the time. It fits 31 bits. */
const sequenceAt = (now: Date): number => Math.max(0, Math.floor((now.getTime() - Date.UTC(2026, 0)) / 1000));

/** iCalendar has no way to write control characters other than line breaks. */
const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, " ");

function eventData(
  { id, day, from, to, title, lines, location, isAllDay }: PlannedEvent,
  weekOf: string,
): ICalEventData {
  const [start, end] = [momentOf(weekOf, day, from), momentOf(weekOf, day, to)];
  return {
    id,
    start,
    // An end must lie after the start.
    end: end > start ? end : null,
    allDay: isAllDay ?? false,
    summary: printable(title),
    description: lines.length ? printable(lines.join("\n")) : null,
    location: location ? printable(location) : null,
    status: ICalEventStatus.CONFIRMED,
  };
}

/** A rep with no event gets no file, since calendars refuse an empty one. */
export function calendarFiles(result: PlanResult, context: ResultContext, options: CalendarOptions): CalendarFile[] {
  const { weekOf, now } = options;
  const view = viewOf(result, context);
  const eventsOf = eventMaker(view, weekOf);
  const earlier = Object.entries({ ...options.handedOut, ...eventStarts(options.earlier ?? []) });
  const names = fileNames(context.problem.reps, "ics");
  const summary = JOB_TEXTS[context.language].handout.cancelled;
  return view.reps.flatMap((plan, index) => {
    const { rep } = plan;
    const planned = eventsOf(plan);
    const [prefix, ids] = [idPrefix(weekOf, rep.id), new Set(planned.map(({ id }) => id))];
    const cancelled = earlier
      .filter(([id]) => id.startsWith(prefix) && !ids.has(id))
      .map(([id, start]): ICalEventData => ({
        id,
        start: new Date(start),
        summary,
        status: ICalEventStatus.CANCELLED,
      }));
    const events = [...planned.map((event) => eventData(event, weekOf)), ...cancelled];
    if (events.length === 0) return [];
    const calendar = ical({
      prodId: { company: "Fieldweek", product: "Fieldweek", language: context.language },
      method: ICalCalendarMethod.PUBLISH,
      events: events.map((event) => ({ ...event, floating: true, stamp: now, sequence: sequenceAt(now) })),
    });
    return [{ rep: rep.id, name: names[index], text: `${calendar.toString()}\r\n` }];
  });
}
