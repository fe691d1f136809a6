// The busy times in a calendar file (RFC 5545).
import ICAL from "ical.js";
import { loosely } from "../../sheets/read/place-finder";
import { hoursIn, namedZone, type Zone } from "./time-zones";

type Component = InstanceType<typeof ICAL.Component>;
type Property = InstanceType<typeof ICAL.Property>;
type Recur = InstanceType<typeof ICAL.Recur>;
type Time = InstanceType<typeof ICAL.Time>;

/** Times are hours from the start of 1970, on the rep's clocks. */
export interface BusyEvent {
  uid: string;
  /** Absent for a private event too. */
  title?: string;
  from: number;
  to: number;
}

export type Skipped = "free" | "cancelled" | "declined" | "ours";

export interface IcsEvents {
  busy: BusyEvent[];
  /** Of every event in the file, on whatever date. */
  uids: Set<string>;
  /** Events that fall in the period, each series counted once. */
  skipped: Record<Skipped, number>;
  /** The titles of events that could not be read. */
  unreadable: string[];
  zone: string;
  /** Their times are taken as they stand. */
  unknownZones: string[];
}

interface Options {
  /** The period, in the same hours. */
  from: number;
  to: number;
  repName: string;
  zone?: Zone;
}

/** Dates tried for one rule. A daily one that began 50 years ago stays below it. */
const MOST_STEPS = 20_000;

const valueOf = (component: Component, name: string): string => String(component.getFirstPropertyValue(name) ?? "");
const says = (component: Component, name: string, ...values: string[]): boolean =>
  values.includes(valueOf(component, name).toUpperCase());
const addressOf = (person: Property): string =>
  String(person.getFirstValue())
    .toLowerCase()
    .replace(/^mailto:/, "");
const parameterOf = (property: Property, name: string): string => String(property.getParameter(name) ?? "");

/** Whose calendar it is, which no field says: its name, the rep's name, or the one person who is in every meeting. */
function ownerOf(calendar: Component, events: Component[], repName: string): string | undefined {
  const meetings = events
    .filter((event) => event.hasProperty("attendee"))
    .map((event) => [...event.getAllProperties("attendee"), ...event.getAllProperties("organizer")]);
  const people = meetings.flat();
  const title = valueOf(calendar, "x-wr-calname").toLowerCase();
  if (people.some((person) => addressOf(person) === title)) return title;
  const wordsOf = (name: string): string[] =>
    loosely(name)
      .split(/[^\p{L}\d]+/u)
      .filter(Boolean);
  const hasRepsName = (person: Property): boolean => {
    const words = wordsOf(`${parameterOf(person, "cn")} ${addressOf(person).split("@")[0]}`);
    return wordsOf(repName).every((word) => words.includes(word));
  };
  const named = [...new Set(people.filter(hasRepsName).map(addressOf))];
  if (named.length === 1) return named[0];
  const always = [...new Set(meetings[0]?.map(addressOf))].filter((address) =>
    meetings.every((list) => list.some((person) => addressOf(person) === address)),
  );
  return always.length === 1 ? always[0] : undefined;
}

function whySkipped(event: Component, owner: string | undefined): Skipped | undefined {
  if (valueOf(event, "uid").endsWith("@fieldweek")) return "ours";
  if (says(event, "status", "CANCELLED") || says(event.parent, "method", "CANCEL")) return "cancelled";
  const declines = (person: Property): boolean =>
    addressOf(person) === owner && parameterOf(person, "partstat").toUpperCase() === "DECLINED";
  if (event.getAllProperties("attendee").some(declines)) return "declined";
  // Outlook's own field is the finer one.
  const outlook = "x-microsoft-cdo-busystatus";
  const isFree = event.hasProperty(outlook)
    ? says(event, outlook, "FREE", "WORKINGELSEWHERE")
    : says(event, "transp", "TRANSPARENT");
  return isFree ? "free" : undefined;
}

const zoneNamesIn = (events: Component[]): string[] =>
  events.flatMap((event) => event.getAllProperties().flatMap((property) => parameterOf(property, "tzid") || []));

/** The calendar's own, this machine's unless it has none, or the one that most events are in. */
function likelyZone(calendars: Component[], names: string[]): Zone {
  const system = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  const byUse = [...counts].sort((a, b) => b[1] - a[1]).map(([name]) => name);
  const wishes = [valueOf(calendars[0], "x-wr-timezone"), /UTC|GMT/.test(system) ? "" : system, ...byUse];
  const zoneOf = (name: string): Zone | undefined =>
    namedZone(name) ?? calendars.map((calendar) => calendar.getTimeZoneByID(name)).find(Boolean);
  return wishes.filter(Boolean).map(zoneOf).find(Boolean) ?? ICAL.Timezone.utcTimezone;
}

/** The library would search for ever for a date that never comes, such as 30 February. */
function limitSteps(rule: Recur): void {
  let steps = 0;
  class Limited extends ICAL.RecurIterator {
    override check_contracting_rules(): boolean {
      if (++steps > MOST_STEPS) throw new RangeError("The rule takes too many steps.");
      return super.check_contracting_rules();
    }
  }
  rule.iterator = (dtstart) => new Limited({ rule, dtstart });
}

interface Occurrence {
  event: Component;
  start: Time;
  end: Time;
}

/** Up to the first that `isPast`. An event that replaces one of them is not among them. */
function* occurrences(event: Component, series: Component[], isPast: (time: Time) => boolean): Generator<Occurrence> {
  const exceptions = event.hasProperty("recurrence-id")
    ? []
    : series.filter((other) => other.hasProperty("recurrence-id"));
  const first = new ICAL.Event(event, { exceptions: exceptions.map((other) => new ICAL.Event(other)) });
  const replaced = exceptions.map((other) => other.getFirstPropertyValue("recurrence-id") as Time);
  const instants = new Set(replaced.map((time) => time.toUnixTime()));
  // Outlook names a day of an all-day series by a time, and others a timed one by its date.
  const dayOf = (time: Time): string => time.toString().slice(0, 10);
  const isReplaced = (time: Time): boolean =>
    instants.has(time.toUnixTime()) ||
    replaced.some((other) => other.isDate !== time.isDate && dayOf(other) === dayOf(time));
  // The library leaves out the start of a series that has dates but no rule.
  if (!event.hasProperty("rrule") && !isReplaced(first.startDate))
    yield { event, start: first.startDate, end: first.endDate };
  if (!first.isRecurring() || first.isRecurrenceException()) return;
  for (const rule of event.getAllProperties("rrule")) limitSteps(rule.getFirstValue() as Recur);
  const times = first.iterator();
  for (let time = times.next(); time && !isPast(time); time = times.next()) {
    if (isReplaced(time)) continue;
    const { item, startDate, endDate } = first.getOccurrenceDetails(time);
    yield { event: item.component, start: startDate, end: endDate };
  }
}

/** What a program publishes that shows only when someone is busy. */
function freeBusy(calendar: Component, zone: Zone): BusyEvent[] {
  const properties = calendar.getAllSubcomponents("vfreebusy").flatMap((each) => each.getAllProperties("freebusy"));
  return properties
    .filter((property) => parameterOf(property, "fbtype").toUpperCase() !== "FREE")
    .flatMap((property) => property.getValues() as InstanceType<typeof ICAL.Period>[])
    .map((period) => ({ uid: "", from: hoursIn(zone, period.start), to: hoursIn(zone, period.getEnd()) }));
}

/** Whole lines, without the blanks that editors leave at their ends. */
const unfolded = (text: string): string =>
  text
    .replace(/(\r\n?|\n)[ \t]/g, "")
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean)
    .join("\n");

/** None if the text is no calendar. */
export function readIcs(text: string, { from, to, repName, zone: chosen }: Options): IcsEvents | undefined {
  let calendars: Component[];
  try {
    const parsed = ICAL.parse(unfolded(text));
    calendars = (typeof parsed[0] === "string" ? [parsed] : parsed).map((each: []) => new ICAL.Component(each));
  } catch {
    return undefined;
  }
  if (calendars.length === 0 || calendars.some(({ name }) => name !== "vcalendar")) return undefined;
  const events = calendars.flatMap((calendar) => calendar.getAllSubcomponents("vevent"));
  const zoneNames = zoneNamesIn(events);
  const unknownZones = [...new Set(zoneNames)].filter((name) => {
    const zone = namedZone(name);
    if (zone) ICAL.TimezoneService.register(zone, name);
    return !zone && !calendars.some((calendar) => calendar.getTimeZoneByID(name));
  });
  const zone = chosen ?? likelyZone(calendars, zoneNames);
  const owner = ownerOf(calendars[0], events, repName);
  const series = new Map<string, Component[]>();
  for (const event of events) series.set(valueOf(event, "uid"), [...(series.get(valueOf(event, "uid")) ?? []), event]);

  const isInPeriod = (busy: BusyEvent): boolean => busy.from < to && busy.to > from && busy.from < busy.to;
  const found: IcsEvents = {
    busy: calendars.flatMap((calendar) => freeBusy(calendar, zone)).filter(isInPeriod),
    uids: new Set([...series.keys()].filter(Boolean)),
    skipped: { free: 0, cancelled: 0, declined: 0, ours: 0 },
    unreadable: [],
    zone: zone.tzid,
    unknownZones,
  };
  for (const first of events) {
    const uid = valueOf(first, "uid");
    try {
      const reasons = new Set<Skipped>();
      for (const { event, start, end } of [
        ...occurrences(first, uid ? series.get(uid)! : [], (time) => hoursIn(zone, time) >= to),
      ]) {
        const title = says(event, "class", "PRIVATE", "CONFIDENTIAL")
          ? undefined
          : valueOf(event, "summary") || undefined;
        const busy = { uid, title, from: hoursIn(zone, start), to: hoursIn(zone, end) };
        if (start.isDate) busy.to = Math.max(busy.to, busy.from + 24);
        if (!isInPeriod(busy)) continue;
        const reason = whySkipped(event, owner);
        if (reason) reasons.add(reason);
        else found.busy.push(busy);
      }
      for (const reason of reasons) found.skipped[reason]++;
    } catch {
      // What is not understood may not be taken for gone.
      found.uids.delete(uid);
      if (!whySkipped(first, owner)) found.unreadable.push(valueOf(first, "summary") || uid);
    }
  }
  return found;
}
