// Time along a tour: the least length of a day for a given order of visits, under several windows and a break.
// All times are on the work clock. It allocates nothing, because the solver asks a million times.
import { SCHEDULING_SLACK } from "./problem";
import type { DayFrame } from "./rep-day";

/**
 * A state is one way through the stops so far:
 * - READY: the earliest time at which its last stop is over, or Infinity once a better state has replaced it;
 * - LENGTH: the least time since leaving;
 * - LATEST: the latest departure that keeps every window;
 * - OWES: 1 while the break is still owed;
 * - PARENT, WINDOW, BREAK: the state before it, and the windows that it took for the stop and for a break on the way.
 */
const [READY, LENGTH, LATEST, OWES, PARENT, WINDOW, BREAK] = [0, 1, 2, 3, 4, 5, 6];
const FIELDS = 7;
const NONE = -1;

/** Start windows as parallel lists. */
export interface WindowLists {
  from: ArrayLike<number>;
  to: ArrayLike<number>;
}

/** The shortest day: its departure and, for each stop and the return, the windows to take. */
export interface Choices {
  depart: number;
  /** `breakWindow` is undefined for a leg without the break. */
  legs: { window: number; breakWindow: number | undefined }[];
}

export class DayTimer {
  private states = new Float64Array(64 * FIELDS);
  /** The states of the last stop are those from `first` up to `end`. */
  private first = 0;
  private end = 0;
  private frame: DayFrame = { from: 0, to: 0, break: undefined };
  private readonly dayEnd = { from: [-Infinity], to: [0] };
  /** What the stop being added is like. */
  private windows: WindowLists = this.dayEnd;
  private firstWindow = 0;
  private endWindow = 0;
  private duration = 0;

  /** Leaving once the break may start is one way not to owe it. */
  begin(frame: DayFrame): void {
    this.frame = frame;
    this.first = this.end = 0;
    const owes = frame.break !== undefined && frame.from < frame.break.from;
    this.push(frame.from, 0, frame.to, owes ? 1 : 0, NONE, NONE, NONE);
    if (owes && frame.break) this.push(frame.break.from, 0, frame.to, 0, NONE, NONE, NONE);
  }

  /** Drives to a stop that may start in the windows from `firstWindow` up to `endWindow`. */
  visit(drive: number, windows: WindowLists, firstWindow: number, endWindow: number, duration: number): void {
    this.windows = windows;
    this.firstWindow = firstWindow;
    this.endWindow = endWindow;
    this.duration = duration;
    const { first, end } = this;
    const rule = this.frame.break;
    this.first = end;
    for (let at = first; at < end; at += FIELDS) {
      const ready = this.states[at + READY];
      if (ready === Infinity) continue;
      const length = this.states[at + LENGTH];
      const latest = this.states[at + LATEST];
      const owes = this.states[at + OWES];
      this.arrive(ready + drive, length + drive, latest, owes, at, NONE);
      // A break anywhere in a leg acts like one before the drive that may begin earlier by the drive's length.
      for (let k = 0; owes && rule && k < rule.windows.length; k++) {
        const { from, to } = rule.windows[k];
        if (ready > to + SCHEDULING_SLACK) continue;
        const arrival = Math.max(ready + drive, from) + rule.duration;
        const rested = Math.max(length + drive, from - latest) + rule.duration;
        this.arrive(arrival, rested, Math.min(latest, to - length), 0, at, k);
      }
    }
  }

  /** Ends the day after one more drive, and returns its least length; Infinity if the rules cannot all be kept. */
  finish(drive: number): number {
    this.dayEnd.to[0] = this.frame.to;
    this.visit(drive, this.dayEnd, 0, 1, 0);
    let least = Infinity;
    for (let at = this.first; at < this.end; at += FIELDS) least = Math.min(least, this.states[at + LENGTH]);
    return least;
  }

  /** After `finish` has found a `least` length: the earliest of the shortest days. */
  choices(least: number): Choices {
    const { states } = this;
    let best = NONE;
    for (let at = this.first; at < this.end; at += FIELDS)
      if (states[at + LENGTH] <= least + 1e-9 && (best === NONE || states[at + READY] < states[best + READY])) best = at;
    const legs: Choices["legs"] = [];
    for (let at = best; states[at + PARENT] !== NONE; at = states[at + PARENT])
      legs.unshift({
        window: states[at + WINDOW],
        breakWindow: states[at + BREAK] === NONE ? undefined : states[at + BREAK],
      });
    return { depart: states[best + READY] - states[best + LENGTH], legs };
  }

  private arrive(arrival: number, length: number, latest: number, owes: number, parent: number, pause: number): void {
    const { windows, duration, frame } = this;
    const isReturn = windows === this.dayEnd;
    for (let window = this.firstWindow; window < this.endWindow; window++) {
      const from = windows.from[window];
      // Being home by the end of the break's window is the other way not to owe it.
      const to = isReturn && owes && frame.break ? Math.min(frame.to, frame.break.to) : windows.to[window];
      if (!(arrival <= to + SCHEDULING_SLACK)) continue;
      const ready = Math.max(arrival, from) + duration;
      const longer = Math.max(length, from - latest) + duration;
      const sooner = Math.min(latest, to - length);
      if (this.admits(ready, longer, sooner, owes, isReturn)) this.push(ready, longer, sooner, owes, parent, window, pause);
    }
  }

  /** False if a state at this stop is no worse. Otherwise those that are no better go, except at the return. */
  private admits(ready: number, length: number, latest: number, owes: number, isReturn: boolean): boolean {
    const { states } = this;
    for (let at = this.first; at < this.end; at += FIELDS) {
      const isNoLater = states[at + READY] <= ready && states[at + LENGTH] <= length;
      if (isNoLater && states[at + LATEST] >= latest && states[at + OWES] <= owes) return false;
    }
    for (let at = this.first; at < this.end && !isReturn; at += FIELDS) {
      const isNoSooner = states[at + READY] >= ready && states[at + LENGTH] >= length;
      if (isNoSooner && states[at + LATEST] <= latest && states[at + OWES] >= owes) states[at + READY] = Infinity;
    }
    return true;
  }

  private push(
    ready: number,
    length: number,
    latest: number,
    owes: number,
    parent: number,
    window: number,
    pause: number,
  ): void {
    if (this.end === this.states.length) {
      const grown = new Float64Array(2 * this.end);
      grown.set(this.states);
      this.states = grown;
    }
    const { states, end } = this;
    states[end + READY] = ready;
    states[end + LENGTH] = length;
    states[end + LATEST] = latest;
    states[end + OWES] = owes;
    states[end + PARENT] = parent;
    states[end + WINDOW] = window;
    states[end + BREAK] = pause;
    this.end += FIELDS;
  }
}
