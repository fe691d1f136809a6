// A shift is a rep on a set of days that are alike. Treating them as one removes the symmetry between days.
import { SCHEDULING_SLACK } from "../../model/problem";
import type { DayFrame, RepDay } from "../../model/rep-day";
import type { DayKinds } from "./day-kinds";
import { dayBit } from "./day-masks";
import type { RepRules } from "./rep-rules";
import type { Windows } from "./windows";

/** The model's rep-day in the numbers of an instance, with the rules left out that cannot bind. */
export interface Shift {
  index: number;
  rep: RepRules;
  days: number[];
  /** Of the first of the days. It says what a tour costs. */
  repDay: RepDay;
  /** On the work clock, like `windows`. It has no break where no tour can owe one. */
  frame: DayFrame;
  /** Places. */
  start: number;
  end: number;
  /** Of one tour; Infinity where the day is too short for more anyway. */
  maxHours: number;
  maxVisits: number;
  /** By customer, like the two below. */
  windows: Windows;
  earnings: Float64Array;
  /** 1 if this rep may visit on these days. */
  mayVisit: Uint8Array;
  /** The shift of the day after a night away; this one itself, if its days are consecutive. */
  next: Shift | undefined;
}

export interface ShiftSources {
  kinds: DayKinds;
  repDay(rep: number, day: number): RepDay;
  /** From the model's numbers of places to the instance's. */
  placeOf(place: number): number;
  /** Of the visits that count toward a rep's limits. */
  shortestVisit: number;
}

function dayShift(rep: RepRules, day: number, sources: ShiftSources): Shift {
  const { kinds, placeOf, shortestVisit } = sources;
  const repDay = sources.repDay(rep.index, day);
  const { longestTour, maxVisits } = repDay;
  const { from, to, break: rule } = repDay.frame;
  const { fixedReps } = kinds.of(day);
  const mayVisit = fixedReps.length ? rep.mayVisit.slice() : rep.mayVisit;
  for (const fixed of fixedReps) if (fixed.rep !== rep.id) mayVisit[fixed.customer] = 0;
  return {
    index: 0,
    rep,
    days: [day],
    repDay,
    frame: { from, to, break: rule && from < rule.from && to > rule.to ? rule : undefined },
    start: placeOf(repDay.start),
    end: placeOf(repDay.end),
    maxHours: longestTour < to - from ? longestTour : Infinity,
    maxVisits: (maxVisits + 1) * shortestVisit > longestTour + 1e3 * SCHEDULING_SLACK ? Infinity : maxVisits,
    windows: kinds.windowsFor(repDay),
    earnings: kinds.earningsFor(repDay),
    mayVisit,
    next: undefined,
  };
}

/** Whether the rep's own side of two shifts is the same. */
export const haveSameHours = (a: Shift, b: Shift): boolean =>
  a.start === b.start &&
  a.end === b.end &&
  a.maxHours === b.maxHours &&
  a.maxVisits === b.maxVisits &&
  JSON.stringify(a.frame) === JSON.stringify(b.frame);

export function groupsOf(shifts: Shift[], areAlike: (a: Shift, b: Shift) => boolean): Shift[][] {
  const groups: Shift[][] = [];
  for (const shift of shifts) {
    const group = groups.find(([first]) => areAlike(first, shift));
    if (group) group.push(shift);
    else groups.push([shift]);
  }
  return groups;
}

/** A trip needs consecutive days, so a rep with nights has a shift for each unbroken run of like days, or each day. */
function groupDays(rep: RepRules, days: Shift[], kinds: DayKinds): Shift[][] {
  const areAlike = (a: Shift, b: Shift): boolean =>
    kinds.of(a.days[0]) === kinds.of(b.days[0]) &&
    a.windows === b.windows &&
    a.earnings === b.earnings &&
    rep.hourLimits.every((limit) => !(limit.days & dayBit(a.days[0])) === !(limit.days & dayBit(b.days[0]))) &&
    haveSameHours(a, b);
  if (rep.maxNights === 0) return groupsOf(days, areAlike);
  const runs: Shift[][] = [];
  for (const day of days) {
    if (!rep.days.includes(day.days[0] - 1)) runs.push([]);
    runs[runs.length - 1].push(day);
  }
  return runs.flatMap((run) => (run.every((day) => areAlike(day, run[0])) ? [run] : run.map((day) => [day])));
}

export function buildShifts(reps: RepRules[], sources: ShiftSources): Shift[] {
  const shifts: Shift[] = [];
  for (const rep of reps.filter(({ maxTours }) => maxTours > 0)) {
    const days = rep.days.map((day) => dayShift(rep, day, sources));
    const own = groupDays(rep, days, sources.kinds).map((group, offset): Shift => ({
      ...group[0],
      index: shifts.length + offset,
      days: group.flatMap(({ days }) => days),
    }));
    if (rep.maxNights > 0)
      for (const shift of own) shift.next = own.find(({ days }) => days.includes(shift.days[0] + 1));
    shifts.push(...own);
  }
  return shifts;
}

export const isOpenIn = ({ mayVisit, windows }: Shift, customer: number): boolean =>
  mayVisit[customer] === 1 && windows.first[customer] < windows.first[customer + 1];

/** Whether the length of a day matters beyond its start and end. */
export const countsHours = ({ maxHours, rep }: Shift): boolean => maxHours < Infinity || rep.hourLimits.length > 0;

export const spanOf = ({ frame }: Shift): number => frame.to - frame.from;
