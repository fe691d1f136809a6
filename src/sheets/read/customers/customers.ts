import type { CountLimit, CustomerOrigin } from "../../../model/origins";
import type { Customer, Rep } from "../../../model/problem";
import { readAppointments, withAppointment, type Terms } from "./appointments";
import type { Calendar } from "../calendar";
import type { VisitTerms } from "../classes/visit-terms";
import { date } from "../columns/dates";
import { count, interval } from "../columns/numbers";
import { reps, text, yesNo } from "../columns/texts";
import { compact } from "../compact";
import type { VisitLog } from "../history/read-log";
import { readLastVisits } from "../history/last-visits";
import { lostDays, readStartTimes, windowsOf } from "./open-times";
import type { PlaceFinder } from "../place-finder";
import { placeOf } from "../places/places";
import type { CustomerProfile, PlaceRow } from "../reading";
import { earlyDays } from "../rhythm/standing";
import type { Table } from "../table";
import { meansNoOwner } from "../values/status";
import { weeklyVisits } from "./weekly-visits";

export interface ReadCustomer {
  customer: Customer;
  profile?: CustomerProfile;
  currentRep?: string;
  origins?: CustomerOrigin[];
  /** Where the rhythm is to steer the visits, which needs the travel times. Without a day, there was no visit yet. */
  rhythm?: { dueDay?: number };
}

interface Surroundings {
  calendar: Calendar;
  log: VisitLog;
  findRep: PlaceFinder;
  team: Rep[];
  /** No rep works later. */
  dayEnd: number;
  visitTerms: VisitTerms;
  /** Otherwise a visit earns points, which steer but are not money. */
  hasMoney: boolean;
  keepsRhythm: boolean;
}

type Dates = Pick<CustomerProfile, "lastVisit" | "dueDate">;

function readDates(table: Table, intervals: (number | undefined)[], logged: (number | undefined)[]): Dates[] {
  if (!table.has("visitEvery") && !table.has("dueOn") && intervals.every((every) => every === undefined)) return [];
  const stated = table.read("dueOn", date, { peers: ["lastVisit"] });
  return readLastVisits(table, logged).map((lastVisit, place) => {
    const every = intervals[place];
    const byRhythm = lastVisit === undefined || every === undefined ? undefined : lastVisit + every;
    // A due date that the last visit has reached was not moved on.
    return compact({ lastVisit, dueDate: stated[place]! > (lastVisit ?? -Infinity) ? stated[place] : byRhythm });
  });
}

/** The customers of a rep who has left are anyone's, which is no reason to stop. */
function readCurrentReps(table: Table, findRep: PlaceFinder): (string | undefined)[] {
  const warned = new Set<string>();
  return table.read("currentRep", text).map((name, place) => {
    const found = name === undefined ? undefined : findRep(name, "rep");
    if (!found || found.length === 1) return found?.[0].id;
    if (found.length === 0 && meansNoOwner(name!)) return undefined;
    if (!warned.has(name!))
      table.warn(place, table.context.say.unknownCurrentRep(table.header("currentRep"), name!), "currentRep");
    warned.add(name!);
    return undefined;
  });
}

export function readCustomers(
  table: Table,
  rows: PlaceRow[],
  { calendar, log, findRep, team, dayEnd, visitTerms, hasMoney, keepsRhythm }: Surroundings,
): ReadCustomer[] {
  const { say } = table.context;
  const { durations, profiles } = visitTerms;
  const startTimes = readStartTimes(table, durations, calendar, dayEnd);
  const musts = table.read("mustVisit", yesNo);
  const allowed = table.read("allowedReps", reps(findRep));
  const currentReps = readCurrentReps(table, findRep);
  const [least, most, apart] = (["minVisits", "maxVisits", "minDaysApart"] as const).map((field) =>
    table.read(field, field === "minDaysApart" ? interval : count),
  );
  const appointments = readAppointments(table, calendar, findRep, log.sheets.length > 0);
  const intervals = profiles.map((profile) => profile.interval);
  const dates = readDates(
    table,
    intervals,
    rows.map(({ id }) => log.lastBefore.get(id)),
  );
  const sameReps = table.read("sameRep", yesNo);
  const withQuotas = weeklyVisits(table, calendar, team);

  return rows.map((row, place) => {
    const appointment = appointments[place];
    const { times: open, origins } = startTimes[place];
    let terms: Terms = { times: open, reps: allowed[place]?.ids };
    if (appointment) terms = withAppointment(terms, appointment, table, place);

    const fixedCount = terms.fixedVisits?.length ?? 0;
    const isRequired = musts[place] || (appointment && fixedCount === 0);
    const minVisits = Math.max(least[place] ?? 0, isRequired ? 1 : 0) || undefined;
    const needed = Math.max(minVisits ?? 0, fixedCount);
    if (needed > most[place]!) table.fail(place, say.minAboveMax(needed, most[place]!), "maxVisits");

    const profile = { ...profiles[place], ...dates[place] };
    const { interval: every, dueDate } = profile;
    const hasOwnCount = table.isGiven(place, "visitsPerWeek") || table.isGiven(place, "maxWeeklyVisits");
    const isSteered = keepsRhythm && (!!every || dueDate !== undefined) && !hasOwnCount && (minVisits ?? 0) <= 1;
    let dueDay = dueDate === undefined ? undefined : calendar.dayOf(dueDate);
    let firstDay = (dueDay ?? 1) - (isSteered ? earlyDays(every) : 0);

    // What the planner has asked for by name comes before the rhythm.
    const isNeverDue = terms.times.every((spans, index) => index + 1 < firstDay || spans.length === 0);
    if (isSteered && fixedCount > 0) firstDay = Math.min(firstDay, terms.fixedVisits![0].day);
    else if (appointment || (minVisits && firstDay > 1 && isNeverDue)) {
      if (!appointment) table.warn(place, say.mustButNotDue(row.name ?? row.id), "lastVisit");
      firstDay = 1;
      dueDay &&= Math.min(dueDay, 1);
    }
    const times = terms.times.map((spans, index) => (index + 1 < firstDay ? [] : spans));
    if (firstDay > 1) origins.unshift({ rule: "notDue", dueDay: firstDay, ...lostDays(terms.times, times, dayEnd) });
    if (appointment) {
      const reps = terms.fixedVisits?.[0].rep === undefined ? appointment.reps : undefined;
      const lost = lostDays(open, terms.times, dayEnd);
      origins.push({ rule: "appointment", demandsVisit: fixedCount === 0, reps, ...lost });
    }

    // Without the rhythm's steering, an interval is simply the least distance between visits.
    const isSpaced = !isSteered && !appointment && !!every;
    const repeats = isSpaced && calendar.weeks > 1 && !hasOwnCount && most[place] === undefined;
    const possible = repeats ? Math.floor((calendar.allDays.length - Math.max(1, firstDay || 1)) / every) + 1 : 0;
    const counts = compact({
      maxVisits: possible > Math.max(1, needed) ? possible : undefined,
      minDaysApart:
        isSpaced && apart[place] === undefined && (most[place] ?? Math.max(possible, needed)) > 1 ? every : undefined,
    });
    const limits = Object.keys(counts) as CountLimit[];
    if (limits.length > 0 && !hasOwnCount) origins.push({ rule: "rhythm", days: [], windows: [], limits });
    const customer = compact({
      ...placeOf(row),
      profit: hasMoney ? profile.worth : 0,
      duration: durations[place] ?? 0,
      windows: windowsOf(times, dayEnd),
      reps: terms.reps,
      minVisits,
      maxVisits: most[place] ?? counts.maxVisits ?? (fixedCount > 1 && !isSteered ? needed : undefined),
      minDaysApart: (apart[place] ?? counts.minDaysApart) || undefined,
      fixedVisits: terms.fixedVisits,
      sameRep: sameReps[place] || undefined,
      adjustments: hasMoney ? undefined : [{ amount: profile.worth }],
    });
    const rhythm = isSteered ? { dueDay } : undefined;
    return { customer: withQuotas(customer, place), profile, currentRep: currentReps[place], origins, rhythm };
  });
}
