// Each rep's days as the sheets, the hand-outs and the pane tell them: the tour, and the calendar around it.
import { JOB_TEXTS } from "../../../i18n/texts";
import type { Wording } from "../../../model/fault-text";
import type { IndexedProblem } from "../../../model/indexed";
import { whyOff } from "../../../model/origins";
import type { Tour } from "../../../model/plan";
import { SLACK, type Place, type Rep, type Span } from "../../../model/problem";
import type { RepDay } from "../../../model/rep-day";
import { allDays } from "../../../model/rules";
import { legsByRep, without, type TourLegs } from "./legs";

/** The break, or busy time. */
export interface Pause extends Span {
  kind: "break" | "busy";
  /** Of busy time. Without one it is no entry of a calendar, but such as the gap in a split shift. */
  name?: string;
  /** Whether it interrupts a drive. */
  isOnTheWay: boolean;
}

export interface PlannedDay {
  day: number;
  repDay: RepDay;
  legs?: TourLegs;
  /** In order. Busy time without a name is among them only where it falls into the tour. */
  pauses: Pause[];
  /** Why the rep is off, such as "Leave". A usual day off has none. */
  absence?: string;
}

export interface RepPlan {
  rep: Rep;
  /** All days of the plan. */
  days: PlannedDay[];
  /** Whether the rep has a split shift, or days whose hours differ. */
  hasOwnHours: boolean;
}

/** A part of a drive that is shorter than this does not show in the times. */
const MINUTE = 1 / 60;

export const placeName = ({ id, name }: Place): string => name?.trim() || id;

/** The day's hours: two spans for a split shift. */
export const shiftsOf = (repDay: RepDay): Span[] =>
  without(
    repDay,
    repDay.busy.filter(({ name }) => !name),
  );

export const spanText = ({ from, to }: Span, { time }: Wording): string => `${time(from)}–${time(to)}`;

export const hoursText = (repDay: RepDay, wording: Wording): string =>
  shiftsOf(repDay)
    .map((span) => spanText(span, wording))
    .join(", ");

/** Whether there is anything to tell of the day. */
export const isEventful = ({ legs, pauses, absence }: PlannedDay): boolean => !!(legs || pauses.length || absence);

function pausesOf({ busy, works }: RepDay, legs: TourLegs | undefined): Pause[] {
  const drives = legs?.segments.filter(({ kind, from, to }) => kind === "drive" && to - from >= MINUTE) ?? [];
  const isOnTheWay = ({ from, to }: Span): boolean =>
    drives.some((before, k) => {
      const after = drives.at(k + 1);
      return after && after.customer === before.customer && before.to <= from + SLACK && after.from >= to - SLACK;
    });
  const isInTour = ({ from, to }: Span): boolean =>
    !!legs && from < legs.tour.return - SLACK && to > legs.tour.depart + SLACK;
  const pauses = [
    ...(legs?.segments ?? []).flatMap(({ kind, from, to }) => (kind === "break" ? { kind, from, to } : [])),
    ...busy.flatMap((span) => (isInTour(span) || (span.name && works) ? { kind: "busy" as const, ...span } : [])),
  ];
  return pauses.map((pause) => ({ ...pause, isOnTheWay: isOnTheWay(pause) })).sort((a, b) => a.from - b.from);
}

function absenceOf({ rep, day, works }: RepDay, { origins, language }: Wording): string | undefined {
  const origin = works ? undefined : whyOff(origins, rep.id, day);
  if (!origin || origin.rule === "daysOff") return undefined;
  return origin.name || JOB_TEXTS[language].results.absence[origin.rule];
}

/** Every rep of the problem, also one without a tour. */
export function repPlans(indexed: IndexedProblem, planned: Tour[], wording: Wording): RepPlan[] {
  return legsByRep(indexed, planned).map(({ rep, tours }, place) => {
    const plannedDay = (repDay: RepDay, legs?: TourLegs): PlannedDay => ({
      day: repDay.day,
      repDay,
      legs,
      pauses: pausesOf(repDay, legs),
      absence: absenceOf(repDay, wording),
    });
    const free = allDays(indexed.problem).filter((day) => !tours.some(({ tour }) => tour.day === day));
    const days = [
      ...tours.map((legs) => plannedDay(legs.repDay, legs)),
      ...free.map((day) => plannedDay(indexed.repDay(place, day))),
    ].sort((a, b) => a.day - b.day);
    const hours = days.flatMap(({ repDay }) => (repDay.works ? [shiftsOf(repDay)] : []));
    const differs = ([first, ...more]: Span[]): boolean =>
      more.length > 0 || first?.from !== hours[0][0]?.from || first?.to !== hours[0][0]?.to;
    return { rep, days, hasOwnHours: hours.some(differs) };
  });
}
