// An iCalendar file for each rep, which brings the events of earlier ones up to date.
import { JOB_TEXTS } from "../../i18n/texts";
import type { Rep } from "../../model/problem";
import { momentOf } from "../dates";
import type { PlanResult, ResultContext } from "../results/result";
import { viewOf } from "../results/view";
import { eventMaker, type PlannedEvent } from "./calendar-events";
import { partsOfId, repKey } from "./event-ids";
import { fileNames } from "./file-names";
import { memoryProperty, recent, type HandedOut } from "./handed-out";
import { icsText, type IcsEvent } from "./ics-text";
import { reconcile } from "./reconcile";
import { zoneOf, type RepZone } from "./rep-zones";
import { offsetsIn, zoneDefinition } from "./time-zone";

export interface CalendarFile {
  rep: string;
  owner: Rep;
  /** Safe on every file system, with its extension. */
  name: string;
  text: string;
  zone: RepZone;
  /** What the rep has been handed, with this file. */
  memory: HandedOut;
}

interface CalendarOptions {
  /** The Monday that is day 1: "2027-01-11". */
  weekOf: string;
  now: Date;
  /** Those of its events that the plan still has keep their ids, and the others are cancelled. */
  earlier?: HandedOut;
  /** A valid IANA name. Without it, each rep gets the zone of the tours. */
  timeZone?: string;
}

/** A calendar takes an event for an update only if its number has risen, so the number is the time. It fits 31 bits. */
const sequenceAt = (now: Date): number => Math.max(0, Math.floor((now.getTime() - Date.UTC(2026, 0)) / 1000));

function icsEvent(
  { day, from, to, lines, title, location, isAllDay }: PlannedEvent,
  id: string,
  weekOf: string,
): IcsEvent {
  const [start, end] = [momentOf(weekOf, day, from), momentOf(weekOf, day, to)];
  return { id, start, end, isAllDay, title, location, description: lines.join("\n") };
}

function byRep(events: HandedOut): Map<string, HandedOut> {
  const groups = new Map<string, HandedOut>();
  for (const [id, event] of Object.entries(events)) {
    const { rep } = partsOfId(id);
    groups.set(rep, Object.assign(groups.get(rep) ?? {}, { [id]: event }));
  }
  return groups;
}

/** A rep with no event gets no file, since calendars refuse an empty one. */
export function calendarFiles(result: PlanResult, context: ResultContext, options: CalendarOptions): CalendarFile[] {
  const { weekOf, now, timeZone } = options;
  const { problem, language } = context;
  const view = viewOf(result, context);
  const eventsOf = eventMaker(view);
  const earlierByRep = byRep(options.earlier ?? {});
  const names = fileNames(problem.reps, "ics");
  const from = result.replanned?.from;
  // What lies before the moment from which the plan was made again is past, whatever the clock says.
  const settled = from ? momentOf(weekOf, from.day, from.time).getTime() : -Infinity;
  const off = { title: JOB_TEXTS[language].handout.cancelled, isCancelled: true };
  return view.reps.flatMap((plan, index) => {
    const { rep } = plan;
    const zone = zoneOf(plan, momentOf(weekOf, 1, 12).getTime(), timeZone);
    const localNow = now.getTime() + offsetsIn(zone.name)!(now.getTime());
    const [planned, earlier] = [eventsOf(plan), earlierByRep.get(repKey(rep.id)) ?? {}];
    const period = { weekOf, days: problem.days, now: Math.max(localNow, settled) };
    const { ids, cancelled } = reconcile(repKey(rep.id), planned, earlier, period);
    const events: IcsEvent[] = [
      ...planned.map((event, at) => icsEvent(event, ids[at], weekOf)),
      ...cancelled.map((id) => ({ ...off, id, start: new Date(earlier[id].start) })),
    ];
    if (events.length === 0) return [];

    const sequence = Math.max(sequenceAt(now), ...Object.values(earlier).map((event) => event.sequence + 1));
    const memory = recent(earlier, Math.min(localNow, Date.parse(weekOf)));
    for (const { id, start, isCancelled } of events)
      memory[id] = { start: Number(start), weekOf, sequence, ...(isCancelled && { isCancelled }) };
    const starts = Object.values(memory).map(({ start }) => start);
    const head = [memoryProperty(memory), ...zoneDefinition(zone.name, Math.min(...starts), Math.max(...starts))];
    const text = icsText(events, { language, now, sequence, zone: zone.name, head });
    return [{ rep: rep.id, owner: rep, name: names[index], text, zone, memory }];
  });
}
