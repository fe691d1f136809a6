// A clock that stands still while the rep is busy. On it, a drive goes on across busy time and busy time adds nothing
// to the length of a day, so busy time needs no rule of its own: it only splits the windows.
import { SCHEDULING_SLACK, type Span } from "./problem";

/** Rounding error, far below the slack. */
const NOISE = 1e-9;

/** When something may start, on the work clock. Adding `offset` gives the time of day. */
export interface ClockWindow extends Span {
  offset: number;
}

export class WorkClock {
  /** The times of day between the busy spans, in order, each with the busy hours before it. */
  private readonly free: ClockWindow[] = [];

  /** `busy` must not overlap. Nothing may start in free time that busy time cuts off from the `day`. */
  constructor(
    busy: Span[],
    private readonly day: Span,
  ) {
    let [from, offset] = [-Infinity, 0];
    for (const span of [...busy].sort((a, b) => a.from - b.from)) {
      if (span.to <= span.from) continue;
      this.free.push({ from, to: span.from, offset });
      [from, offset] = [span.to, offset + span.to - span.from];
    }
    this.free.push({ from, to: Infinity, offset });
  }

  /** What this clock shows at a time of day. */
  at(time: number): number {
    const { to, offset } = this.free.findLast(({ from }) => from <= time) ?? this.free[0];
    return Math.min(time, to) - offset;
  }

  /** The hours between two times of day in which the rep is not busy; negative if the two are reversed. */
  hoursBetween(from: number, to: number): number {
    return to < from ? to - from : this.at(to) - this.at(from);
  }

  /** The first time of day at which this clock shows a reading: something that ends is over before the busy time. */
  firstTime(reading: number): number {
    const free = this.free.find(({ to, offset }) => reading + offset <= to + SCHEDULING_SLACK);
    return reading + (free?.offset ?? 0);
  }

  /** The last such time: something that begins waits until the busy time is over. */
  lastTime(reading: number): number {
    return reading + (this.free.findLast(({ from, offset }) => reading + offset >= from - NOISE)?.offset ?? 0);
  }

  /** When something of this length may start if it must start in one of the windows and cannot be interrupted. */
  starts(windows: Span[], duration: number): ClockWindow[] {
    const starts: ClockWindow[] = [];
    for (const { offset, ...free } of this.free) {
      if (free.to < this.day.from || free.from > this.day.to) continue;
      for (const window of windows) {
        const [from, to] = [Math.max(window.from, free.from), Math.min(window.to, free.to - duration)];
        if (from <= to + NOISE) starts.push({ from: from - offset, to: Math.max(from, to) - offset, offset });
      }
    }
    return starts;
  }
}
