// One rep's day in the search, with the times that make an insertion checkable in constant time.
import { SCHEDULING_SLACK } from "../../model/problem";
import type { FrameBreak } from "../../model/rep-day";
import { dayLength } from "../instance/day-length";
import { dayBit } from "../instance/day-masks";
import type { Instance } from "../instance/instance";
import type { RepRules } from "../instance/rep-rules";
import { countsHours, spanOf, type Shift } from "../instance/shifts";
import { earliestStart, latestStart } from "../instance/windows";

/** The arrival after a drive that starts at `leaving` and holds the break. */
export function arrivalWithBreak({ windows, duration }: FrameBreak, leaving: number, drive: number): number {
  for (let k = 0; k < windows.length; k++)
    if (leaving <= windows[k].to + SCHEDULING_SLACK) return Math.max(leaving + drive, windows[k].from) + duration;
  return Infinity;
}

/** The latest start of a drive that holds the break and must be over by the deadline. */
function leavingWithBreak({ windows, duration }: FrameBreak, deadline: number, drive: number): number {
  for (let k = windows.length - 1; k >= 0; k--)
    if (windows[k].from + duration <= deadline + SCHEDULING_SLACK)
      return Math.min(windows[k].to, deadline - drive - duration);
  return -Infinity;
}

export class DayTour {
  readonly rep: RepRules;
  readonly dayBit: number;
  readonly countsHours: boolean;
  /** The tour of the next calendar day, if the rep may stay over before it. */
  following: DayTour | undefined = undefined;
  preceding: DayTour | undefined = undefined;

  /** The origin, `count` customers, and the end of the day. The arrays below are indexed like it. */
  path = new Int32Array(0);
  count = 0;
  /** The stops that count toward the rep's limits. */
  visits = 0;
  staysOver = false;
  /** The drive to the next position. */
  drive = new Float64Array(0);
  /** The earliest time to leave the position, and the same with the break behind or not owed. */
  ready = new Float64Array(0);
  readyRested = new Float64Array(0);
  /** The latest arrival at the position, and the same with the break still owed. */
  latest = new Float64Array(0);
  latestOwing = new Float64Array(0);

  /** Driving and visiting until the position is left; kept only where the rep's hours are limited. */
  worked = new Float64Array(0);

  value = 0;
  private driving = 0;
  private visiting = 0;
  private margins = 0;
  /** From leaving to returning; kept only where the rep's hours are limited. */
  length = 0;
  /** The most time that any one leg has to spare. */
  room = 0;
  isFeasible = true;

  constructor(
    private readonly instance: Instance,
    private readonly matrix: Float64Array,
    readonly index: number,
    readonly shift: Shift,
    readonly day: number,
    /** By customer: the position of the visit on this day, in whichever settled tour makes it. */
    readonly positions: Int32Array,
  ) {
    this.rep = shift.rep;
    this.dayBit = dayBit(day);
    this.countsHours = countsHours(shift);
    this.reserve(30);
    this.path[0] = shift.start;
    this.path[1] = shift.end;
    this.refresh();
  }

  /** Driving and visiting. */
  get workload(): number {
    return Math.min(this.driving, 2 * spanOf(this.shift) + 1) + this.visiting;
  }

  get isUsed(): boolean {
    return this.count > 0 || this.path[0] !== this.shift.start;
  }

  reserve(count: number): void {
    if (count + 3 <= this.path.length) return;
    const size = 2 * count + 3;
    const grown = (figures: Float64Array): Float64Array<ArrayBuffer> =>
      Float64Array.from({ length: size }, (_, k) => figures[k]);
    this.path = Int32Array.from({ length: size }, (_, k) => this.path[k]);
    this.drive = grown(this.drive);
    this.worked = grown(this.worked);
    this.ready = grown(this.ready);
    this.readyRested = grown(this.readyRested);
    this.latest = grown(this.latest);
    this.latestOwing = grown(this.latestOwing);
  }

  /** Recomputes everything from the path. A caller who knows that the tour keeps the rules may give its length. */
  refresh(length?: number): void {
    const { path, count, drive, ready, latest, shift, matrix } = this;
    const { placeCount, duration } = this.instance;
    let driving = 0;
    let visiting = 0;
    let margins = 0;
    for (let position = 1; position <= count; position++) {
      const customer = path[position];
      driving += drive[position - 1] = matrix[path[position - 1] * placeCount + customer];
      this.positions[customer] = position;
      visiting += duration[customer];
      margins += shift.earnings[customer];
    }
    drive[count] = this.staysOver || !this.isUsed ? 0 : matrix[path[count] * placeCount + shift.end];
    this.driving = driving + drive[count];
    this.visiting = visiting;
    this.margins = margins;
    ready[0] = shift.frame.from;
    latest[count + 1] = shift.frame.to;
    this.retime(1, count, length);
  }

  /** Adds a stop to a tour that is up to date and keeps the rules, and recomputes only what follows from that. */
  insert(after: number, customer: number): void {
    const { path, drive, ready, latest, matrix } = this;
    const { placeCount, duration } = this.instance;
    for (let position = ++this.count + 1; position > after + 1; position--) {
      path[position] = path[position - 1];
      drive[position] = drive[position - 1];
      ready[position] = ready[position - 1];
      latest[position] = latest[position - 1];
      if (position <= this.count) this.positions[path[position]] = position;
    }
    path[after + 1] = customer;
    this.positions[customer] = after + 1;
    const driveIn = matrix[path[after] * placeCount + customer];
    const driveOut = this.staysOver && after + 1 === this.count ? 0 : matrix[customer * placeCount + path[after + 2]];
    this.driving += driveIn + driveOut - drive[after];
    drive[after] = driveIn;
    drive[after + 1] = driveOut;
    this.visiting += duration[customer];
    this.margins += this.shift.earnings[customer];
    this.retime(after + 1, after + 1);
  }

  /** The stops from `first` to `last` have changed; beyond them, times are recomputed until one stays the same. */
  private retime(first: number, last: number, length?: number): void {
    const { path, count, drive, ready, latest, shift } = this;
    const { duration } = this.instance;
    const { windows, frame } = shift;
    for (let position = first; position <= count; position++) {
      const end =
        earliestStart(windows, path[position], ready[position - 1] + drive[position - 1]) + duration[path[position]];
      if (position > last && end === ready[position]) break;
      ready[position] = end;
    }
    for (let position = last; position > 0; position--) {
      const start = latestStart(
        windows,
        path[position],
        latest[position + 1] - drive[position] - duration[path[position]],
      );
      if (position < first && start === latest[position]) break;
      latest[position] = start;
    }
    let room = -Infinity;
    for (let position = 0; position <= count; position++) {
      const spare = latest[position + 1] - drive[position] - ready[position];
      if (spare > room) room = spare;
    }
    this.room = room;
    this.isFeasible = ready[count] + drive[count] <= frame.to + SCHEDULING_SLACK && this.visits <= shift.maxVisits;
    // A drive that no day can hold is mended away at once, and would only swamp the digits of the running total.
    const driving = Math.min(this.driving, 2 * spanOf(shift) + 1);
    this.value = this.isUsed ? this.margins - shift.repDay.tourCost(driving, this.staysOver) : 0;
    if (frame.break) this.refreshBreak(frame.break);
    if (this.countsHours) this.refreshLength(length);
  }

  private refreshBreak(rule: FrameBreak): void {
    const { path, count, drive, ready, readyRested, latest, latestOwing } = this;
    const { duration } = this.instance;
    const { windows } = this.shift;
    readyRested[0] = rule.from;
    for (let position = 1; position <= count; position++) {
      const hours = drive[position - 1];
      const arrival = Math.min(readyRested[position - 1] + hours, arrivalWithBreak(rule, ready[position - 1], hours));
      readyRested[position] = earliestStart(windows, path[position], arrival) + duration[path[position]];
    }
    latestOwing[count + 1] = rule.to;
    for (let position = count; position > 0; position--) {
      const hours = drive[position];
      const leaving = Math.max(latestOwing[position + 1] - hours, leavingWithBreak(rule, latest[position + 1], hours));
      latestOwing[position] = latestStart(windows, path[position], leaving - duration[path[position]]);
    }
    this.isFeasible &&= this.reachesInTime(rule, count + 1, ready[count], readyRested[count], drive[count]);
  }

  private refreshLength(known: number | undefined): void {
    const { path, count, drive, worked, instance } = this;
    worked[0] = 0;
    for (let position = 1; position <= count; position++)
      worked[position] = worked[position - 1] + drive[position - 1] + instance.duration[path[position]];
    const length = known ?? (this.isUsed ? dayLength(instance, this.shift, path, count, this.staysOver) : 0);
    this.isFeasible &&= length <= this.shift.maxHours + SCHEDULING_SLACK && length < Infinity;
    this.length = length < Infinity ? length : 0;
  }

  /** Whether the rest of the tour from `position` can be kept, given the earliest times to set out for it. */
  reachesInTime(rule: FrameBreak, position: number, ready: number, readyRested: number, drive: number): boolean {
    const rested = Math.min(readyRested + drive, arrivalWithBreak(rule, ready, drive));
    return (
      rested <= this.latest[position] + SCHEDULING_SLACK ||
      ready + drive <= this.latestOwing[position] + SCHEDULING_SLACK
    );
  }

  /** Changes the path only. */
  put(after: number, customer: number): void {
    const { path } = this;
    for (let position = ++this.count + 1; position > after + 1; position--) path[position] = path[position - 1];
    path[after + 1] = customer;
  }

  /** Changes the path only. */
  take(position: number): void {
    const { path } = this;
    for (let at = position, end = this.count--; at <= end; at++) path[at] = path[at + 1];
  }

  positionOf(customer: number): number {
    let position = 1;
    while (this.path[position] !== customer) position++;
    return position;
  }

  stops(): number[] {
    const stops: number[] = [];
    for (let position = 1; position <= this.count; position++) stops.push(this.path[position]);
    return stops;
  }
}
