// The plan that the search changes, with its totals and a way back from each attempt.
import { SCHEDULING_SLACK } from "../../model/problem";
import { bitCount, daysNear, lowestBit } from "../instance/day-masks";
import { isDemanded, type Instance } from "../instance/instance";
import type { RepRules } from "../instance/rep-rules";
import { isTwin, withTwin } from "../instance/twins";
import { DayTour } from "./day-tour";
import { NumberSet } from "./number-set";

/** Of a demand's weight, the share that shrinks as it is nearly met, which shows the search the way. */
const NEARNESS_SHARE = 0.2;

/** In steps that a running total adds up without rounding. */
const shortBy = (count: number, least: number): number =>
  count < least ? 1 - Math.floor((2 ** 20 * NEARNESS_SHARE * count) / least) / 2 ** 20 : 0;

interface Backup {
  path: Int32Array;
  count: number;
  staysOver: boolean;
  length: number;
}

export class WorkingPlan {
  readonly tours: DayTour[] = [];
  /** By rep, in the order of days. */
  readonly toursOfRep: DayTour[][];
  /** By customer: a mask of the days with a visit, and their number. */
  readonly visitDays: Int32Array;
  readonly visitCount: Int32Array;
  /** `tourOfVisit[customer * dayCount + day - 1]` is the index of a tour, for the days in `visitDays`. */
  readonly tourOfVisit: Int32Array;
  /** By rep. */
  readonly repVisits: Int32Array;
  readonly repTours: Int32Array;
  /** By rep, for each of its limits on hours: how many are left. */
  private readonly repHoursLeft: Float64Array[];

  value = 0;
  /** Driving and visiting, in all tours. */
  workload = 0;
  /** The tours changed since the last `commit` or `undo`. */
  readonly touched: DayTour[] = [];
  touchedCount = 0;

  private readonly isTouched: Uint8Array;
  private readonly backups: Backup[];
  /** By tour: whether it is counted in `repTours`. */
  private readonly isCounted: Uint8Array;
  private readonly demandingCustomers: number[] = [];
  private readonly demandingReps: RepRules[];
  /** By customer: whose demands its visits count toward, or -1. */
  private readonly demander: Int32Array;
  /** By customer: the unmet demands, which are out of date for those in `changed`. */
  private readonly shortfalls: Float64Array;
  private readonly changed: NumberSet;
  private customerShortfall = 0;
  private needyCount = 0;

  constructor(
    readonly instance: Instance,
    matrix: Float64Array,
  ) {
    const { customerCount, dayCount, reps, shifts } = instance;
    const positions = Array.from({ length: dayCount }, () => new Int32Array(customerCount));
    for (const shift of shifts)
      for (const day of shift.days)
        this.tours.push(new DayTour(instance, matrix, this.tours.length, shift, day, positions[day - 1]));
    this.toursOfRep = reps.map((rep) => this.tours.filter((tour) => tour.rep === rep).sort((a, b) => a.day - b.day));
    for (const tour of this.tours.filter(({ rep }) => rep.maxNights > 0)) {
      tour.following = this.tourOn(tour.rep.index, tour.day + 1);
      tour.preceding = this.tourOn(tour.rep.index, tour.day - 1);
    }
    this.visitDays = new Int32Array(customerCount);
    this.visitCount = new Int32Array(customerCount);
    this.tourOfVisit = new Int32Array(customerCount * dayCount);
    this.repVisits = new Int32Array(reps.length);
    this.repTours = new Int32Array(reps.length);
    this.repHoursLeft = reps.map(({ hourLimits }) => Float64Array.from(hourLimits, ({ max }) => max));
    this.isTouched = new Uint8Array(this.tours.length);
    this.isCounted = new Uint8Array(this.tours.length);
    this.backups = this.tours.map(() => ({ path: new Int32Array(0), count: 0, staysOver: false, length: 0 }));
    for (let k = 0; k < customerCount; k++)
      if (isDemanded(instance, k) && !isTwin(instance, k)) this.demandingCustomers.push(k);
    this.demander = new Int32Array(customerCount).fill(-1);
    this.shortfalls = new Float64Array(customerCount);
    this.changed = new NumberSet(customerCount);
    for (const customer of this.demandingCustomers) {
      for (const k of withTwin(instance, customer)) this.demander[k] = customer;
      this.changed.add(customer);
    }
    this.demandingReps = reps.filter((rep) => rep.minVisits > 0);
  }

  tourOn(rep: number, day: number): DayTour | undefined {
    return this.toursOfRep[rep].find((tour) => tour.day === day);
  }

  /** The tour that visits the customer on the first day of a mask. */
  tourVisiting(customer: number, days: number): DayTour {
    return this.tours[this.tourOfVisit[customer * this.instance.dayCount + lowestBit(days)]];
  }

  /** A mask of the days with a visit to the customer or its twin. */
  private daysOf(customer: number): number {
    const twin = this.instance.twin[customer];
    return twin < 0 ? this.visitDays[customer] : this.visitDays[customer] | this.visitDays[twin];
  }

  /** A mask of the days on which the customer could have one more visit. */
  freeDays(customer: number): number {
    const { maxVisits, daysApart, quotas } = this.instance;
    const days = this.daysOf(customer);
    if (days === 0) return maxVisits[customer] > 0 ? -1 : 0;
    if (maxVisits[customer] === 1 || bitCount(days) >= maxVisits[customer]) return 0;
    let free = ~daysNear(days, daysApart[customer]);
    for (const quota of quotas[customer]) if (bitCount(days & quota.days) >= quota.max) free &= ~quota.days;
    return free;
  }

  /** The only rep who may make a further visit, if the rule of one rep has decided that. */
  keeperOf(customer: number): RepRules | undefined {
    const { sameRep, twin } = this.instance;
    if (!sameRep[customer] || this.daysOf(customer) === 0) return undefined;
    const visited = this.visitDays[customer] ? customer : twin[customer];
    return this.tourVisiting(visited, this.visitDays[visited]).rep;
  }

  /** Whether the customer's own rules allow one more visit on this tour. */
  mayJoin(customer: number, tour: DayTour): boolean {
    return (this.freeDays(customer) & tour.dayBit) !== 0 && (this.keeperOf(customer) ?? tour.rep) === tour.rep;
  }

  get hasDemands(): boolean {
    return this.demandingCustomers.length + this.demandingReps.length > 0;
  }

  lacksVisits(customer: number): boolean {
    const least = this.instance.minVisits[customer];
    return least > 0 && bitCount(this.daysOf(customer)) < least;
  }

  /** A mask of the days on which a visit would meet a fixed visit or, if none is missing, help to fill a quota. */
  neededDays(customer: number): number {
    const { fixedDays, quotas } = this.instance;
    let needed = fixedDays[customer] & ~this.visitDays[customer];
    if (needed !== 0) return needed;
    for (const { days, min } of quotas[customer]) if (bitCount(this.daysOf(customer) & days) < min) needed |= days;
    return needed;
  }

  isNeeded(customer: number): boolean {
    return this.lacksVisits(customer) || this.neededDays(customer) !== 0;
  }

  neededCustomers(): number[] {
    this.shortfall();
    return this.needyCount === 0 ? [] : this.demandingCustomers.filter((customer) => this.shortfalls[customer] > 0);
  }

  /** The number of unmet demands, each counting a little less the nearer it is to being met. */
  shortfall(): number {
    const { minVisits, fixedDays, quotas } = this.instance;
    const { changed, shortfalls } = this;
    for (let k = 0; k < changed.size; k++) {
      const customer = changed.items[k];
      const days = this.daysOf(customer);
      let own =
        shortBy(bitCount(days), minVisits[customer]) + bitCount(fixedDays[customer] & ~this.visitDays[customer]);
      for (const quota of quotas[customer]) own += shortBy(bitCount(days & quota.days), quota.min);
      if (own === shortfalls[customer]) continue;
      this.customerShortfall += own - shortfalls[customer];
      this.needyCount += Number(own > 0) - Number(shortfalls[customer] > 0);
      shortfalls[customer] = own;
    }
    changed.clear();
    let total = this.customerShortfall;
    for (const rep of this.demandingReps) total += shortBy(this.repVisits[rep.index], rep.minVisits);
    return total;
  }

  /** Whether the tour and its rep keep every rule but the demands. */
  holds(tour: DayTour): boolean {
    const { isFeasible, rep } = tour;
    return (
      isFeasible &&
      this.repTours[rep.index] <= rep.maxTours &&
      this.repVisits[rep.index] <= rep.maxVisits &&
      (!tour.countsHours || this.hoursLeft(tour) >= -SCHEDULING_SLACK)
    );
  }

  /** Under the tightest limit that counts the tour's day. */
  hoursLeft({ rep, dayBit }: DayTour): number {
    const left = this.repHoursLeft[rep.index];
    let least = Infinity;
    for (let k = 0; k < left.length; k++) if (rep.hourLimits[k].days & dayBit && left[k] < least) least = left[k];
    return least;
  }

  touchedToursHold(): boolean {
    for (let k = 0; k < this.touchedCount; k++) if (!this.holds(this.touched[k])) return false;
    return true;
  }

  /** What an hour of driving and visiting earns on average. */
  hourValue(): number {
    return this.workload > 1e-6 ? Math.max(0, this.value) / this.workload : 0;
  }

  stopsByTour(): number {
    const total = (counts: Int32Array): number => counts.reduce((sum, count) => sum + count, 0);
    return total(this.repVisits) / Math.max(1, total(this.repTours));
  }

  hasTouched(tour: DayTour): boolean {
    return this.isTouched[tour.index] === 1;
  }

  touch(tour: DayTour): void {
    if (this.isTouched[tour.index]) return;
    this.isTouched[tour.index] = 1;
    this.touched[this.touchedCount++] = tour;
    const backup = this.backups[tour.index];
    if (backup.path.length < tour.path.length) backup.path = new Int32Array(tour.path.length);
    for (let position = tour.count + 1; position >= 0; position--) backup.path[position] = tour.path[position];
    backup.count = tour.count;
    backup.length = tour.length;
    backup.staysOver = tour.staysOver;
  }

  /** Into a tour that is settled and keeps the rules. It is settled afterwards too. */
  insert(tour: DayTour, after: number, customer: number): void {
    this.touch(tour);
    this.book(tour, customer);
    tour.reserve(tour.count + 1);
    const { value, length, workload } = tour;
    tour.insert(after, customer);
    this.account(tour, value, length, workload);
    if (tour.staysOver) this.moveOrigin(tour);
  }

  /** Like `remove`, leaves the times stale until `settle`. */
  append(tour: DayTour, customer: number): void {
    this.touch(tour);
    this.book(tour, customer);
    tour.reserve(tour.count + 1);
    tour.put(tour.count, customer);
  }

  remove(tour: DayTour, position: number): number {
    this.touch(tour);
    const customer = tour.path[position];
    tour.take(position);
    this.release(tour, customer);
    return customer;
  }

  /** Brings times and totals up to date, and the next day's origin with them. */
  settle(tour: DayTour): void {
    if (tour.count === 0) tour.staysOver = false;
    this.refresh(tour);
    this.moveOrigin(tour);
  }

  private moveOrigin(tour: DayTour): void {
    const { following } = tour;
    if (!following) return;
    const origin = tour.staysOver ? tour.path[tour.count] : following.shift.start;
    if (following.path[0] === origin) return;
    this.touch(following);
    following.path[0] = origin;
    this.refresh(following);
  }

  commit(): void {
    while (this.touchedCount > 0) this.isTouched[this.touched[--this.touchedCount].index] = 0;
  }

  undo(): void {
    const { touched, touchedCount } = this;
    for (let k = 0; k < touchedCount; k++)
      for (let position = touched[k].count; position > 0; position--)
        this.release(touched[k], touched[k].path[position]);
    for (let k = 0; k < touchedCount; k++) {
      const tour = touched[k];
      const { path, count, staysOver, length } = this.backups[tour.index];
      for (let position = count + 1; position >= 0; position--) tour.path[position] = path[position];
      for (let position = count; position > 0; position--) this.book(tour, path[position]);
      tour.count = count;
      tour.staysOver = staysOver;
      this.refresh(tour, length);
    }
    this.commit();
  }

  private book(tour: DayTour, customer: number): void {
    this.visitDays[customer] |= tour.dayBit;
    this.visitCount[customer]++;
    if (this.demander[customer] >= 0) this.changed.add(this.demander[customer]);
    this.tourOfVisit[customer * this.instance.dayCount + tour.day - 1] = tour.index;
    tour.visits += this.instance.isCounted[customer];
    this.repVisits[tour.rep.index] += this.instance.isCounted[customer];
  }

  private release(tour: DayTour, customer: number): void {
    this.visitDays[customer] &= ~tour.dayBit;
    this.visitCount[customer]--;
    if (this.demander[customer] >= 0) this.changed.add(this.demander[customer]);
    tour.visits -= this.instance.isCounted[customer];
    this.repVisits[tour.rep.index] -= this.instance.isCounted[customer];
  }

  private refresh(tour: DayTour, knownLength?: number): void {
    const { value, length, workload } = tour;
    tour.refresh(knownLength);
    this.account(tour, value, length, workload);
  }

  /** Brings the totals up to date, given the tour's figures before it changed. */
  private account(tour: DayTour, value: number, length: number, workload: number): void {
    this.value += tour.value - value;
    this.workload += tour.workload - workload;
    const rep = tour.rep.index;
    if (tour.length !== length) {
      const left = this.repHoursLeft[rep];
      for (let k = 0; k < left.length; k++)
        if (tour.rep.hourLimits[k].days & tour.dayBit) left[k] -= tour.length - length;
    }
    const isUsed = tour.isUsed ? 1 : 0;
    this.repTours[rep] += isUsed - this.isCounted[tour.index];
    this.isCounted[tour.index] = isUsed;
  }
}
