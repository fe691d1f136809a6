// The times of day for a given order of visits.
import { DayTimer } from "./day-timer";
import { SCHEDULING_SLACK, type Span } from "./problem";
import type { RepDay } from "./rep-day";
import type { ClockWindow } from "./work-clock";

/** A drive and the visit that it leads to. `windows` are on the work clock, as `RepDay.visitWindows` gives them. */
export interface Call {
  drive: number;
  windows: ClockWindow[];
  duration: number;
}

/** Times of day. */
export interface Timetable {
  depart: number;
  /** For each call. */
  starts: number[];
  return: number;
  break?: number;
}

export type DayHours = Pick<RepDay, "clock" | "frame">;

const timer = new DayTimer();

/** The earliest start at or after the arrival; Infinity if all windows are over. */
export function earliestStart(windows: Span[], arrival: number): number {
  let start = Infinity;
  for (const { from, to } of windows)
    if (arrival <= to + SCHEDULING_SLACK) start = Math.min(start, Math.max(arrival, from));
  return start;
}

/** The latest start at or before the deadline; -Infinity if no window has begun by then. */
export function latestStart(windows: Span[], deadline: number): number {
  let start = -Infinity;
  for (const { from, to } of windows)
    if (from <= deadline + SCHEDULING_SLACK) start = Math.max(start, Math.min(deadline, to));
  return start;
}

/**
 * By position, where 0 is the start and the last is the end of the day: the earliest time to leave it and the latest
 * to reach it, on the work clock. The break is left out, so a stop that does not fit between them fits in no way.
 */
export function timeMargins({ frame }: DayHours, calls: Call[], driveHome: number): { ready: number[]; due: number[] } {
  const ready = [frame.from];
  calls.forEach(({ drive, windows, duration }, k) => ready.push(earliestStart(windows, ready[k] + drive) + duration));
  const due = new Array<number>(calls.length + 2).fill(frame.to);
  for (let k = calls.length; k > 0; k--)
    due[k] = latestStart(calls[k - 1].windows, due[k + 1] - (calls[k]?.drive ?? driveHome) - calls[k - 1].duration);
  return { ready, due };
}

/** The shortest day, and the earliest of those; undefined if the windows and the break cannot all be kept. */
export function shortestTimetable({ clock, frame }: DayHours, calls: Call[], driveHome: number): Timetable | undefined {
  timer.begin(frame);
  for (const { drive, windows, duration } of calls) {
    const lists = { from: windows.map(({ from }) => from), to: windows.map(({ to }) => to) };
    timer.visit(drive, lists, 0, windows.length, duration);
  }
  const least = timer.finish(driveHome);
  if (least === Infinity) return undefined;

  const { depart, legs } = timer.choices(least);
  const starts: number[] = [];
  let [now, lastEnd] = [depart, -Infinity];
  let pause: number | undefined;
  legs.forEach(({ window, breakWindow }, index) => {
    const call: Call | undefined = calls[index];
    const leaving = now;
    now += call?.drive ?? driveHome;
    if (breakWindow !== undefined && frame.break) {
      const { from, offset } = frame.break.windows[breakWindow];
      pause = Math.max(leaving, from) + offset;
      now = Math.max(now, from) + frame.break.duration;
    }
    if (!call) return;
    now = Math.max(now, call.windows[window].from);
    starts.push(now + call.windows[window].offset);
    now += call.duration;
    lastEnd = starts[index] + call.duration;
  });
  const leaves = Math.min(clock.lastTime(depart), starts[0] ?? Infinity, pause ?? Infinity);
  const returns = Math.max(clock.firstTime(now), leaves, lastEnd, pause ?? -Infinity);
  return { depart: leaves, starts, return: returns, ...(pause !== undefined && { break: pause }) };
}

/**
 * Times for a tour that breaks a rule: leave in time for the first window, take the break before the first visit that
 * would run past its window, and go on however late it gets.
 */
export function earliestTimetable({ clock, frame }: DayHours, calls: Call[], driveHome: number): Timetable {
  const startAt = (windows: Span[], arrival: number): number => {
    const start = earliestStart(windows, arrival);
    return start < Infinity ? start : arrival;
  };
  const all = [...calls, { drive: driveHome, windows: [], duration: 0 }];
  let now = startAt(all[0].windows, frame.from + all[0].drive) - all[0].drive;
  const timetable: Timetable = { depart: clock.lastTime(now), starts: [], return: 0 };
  let owed = frame.break && now < frame.break.from - SCHEDULING_SLACK ? frame.break : undefined;
  for (const [index, { drive, windows, duration }] of all.entries()) {
    let start = startAt(windows, now + drive);
    if (owed && start + duration > (owed.windows.at(-1)?.to ?? owed.to) + SCHEDULING_SLACK) {
      const pause = startAt(owed.windows, now);
      timetable.break = clock.lastTime(pause);
      start = startAt(windows, Math.max(now + drive, pause) + owed.duration);
      owed = undefined;
    }
    if (index < calls.length) timetable.starts.push(clock.lastTime(start));
    else timetable.return = clock.firstTime(start);
    now = start + duration;
  }
  return timetable;
}
