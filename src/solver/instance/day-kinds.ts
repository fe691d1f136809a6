// What the customers' rules say about each day. Days that none of them tells apart share one object.
import type { Customer, Span } from "../../model/problem";
import type { RepDay } from "../../model/rep-day";
import { adjustmentOf, daysApart, fixedVisitOn, startWindows } from "../../model/rules";
import { mergedWindows, packWindows, usableWindows, windowsOf, type Windows } from "./windows";

export interface DayKind {
  /** In times of day. */
  windows: Windows;
  /** The customers whose visit on this day belongs to one rep. */
  fixedReps: { customer: number; rep: string }[];
}

function cached<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  const value = cache.get(key) ?? make();
  cache.set(key, value);
  return value;
}

/** Whether the fixed visits leave no room for another on this day. */
function isRuledOut(customer: Customer, day: number, maxVisits: number): boolean {
  const fixed = customer.fixedVisits ?? [];
  if (fixedVisitOn(customer, day)) return false;
  return fixed.length >= maxVisits || fixed.some((visit) => Math.abs(visit.day - day) < daysApart(customer));
}

/** Equal answers are the same object, so that shifts can be compared, and stored, cheaply. */
export class DayKinds {
  private readonly byDay = new Map<number, DayKind>();
  private readonly kinds = new Map<string, DayKind>();
  private readonly packed: Windows[] = [];
  /** By customer: the windows, if they are the same on all days. */
  private readonly everyDay: Span[][] = [];
  private readonly onClocks = new Map<Windows, Map<string, Windows>>();
  /** By rep's id: the customers with an adjustment that names the rep. */
  private readonly adjustedFor = new Map<string, Set<number>>();
  private readonly usualByDay = new Map<number, Float64Array>();
  private readonly usual: Float64Array[] = [];
  private readonly own = new Map<Float64Array, Map<string, Float64Array>>();
  private readonly hasRepeats: boolean;

  /** `hours` are those in which any rep works. */
  constructor(
    private readonly customers: Customer[],
    private readonly maxVisits: Int32Array,
    private readonly hours: Span,
    private readonly demandsHold: boolean,
  ) {
    this.hasRepeats = maxVisits.some((visits) => visits > 1);
    customers.forEach(({ adjustments = [] }, customer) => {
      for (const rep of adjustments.flatMap(({ reps = [] }) => reps))
        cached(this.adjustedFor, rep, () => new Set()).add(customer);
    });
  }

  /** A day on which a row of the master counts visits is a kind of its own, or alike only to others in that row. */
  of(day: number): DayKind {
    return cached(this.byDay, day, () => {
      const { customers } = this;
      const windows = this.shared(this.packed, this.windowsOn(day), ({ first, from, to }) => [first, from, to]);
      const fixed = customers.map((customer) => fixedVisitOn(customer, day));
      const fixedReps = fixed.flatMap((visit, customer) =>
        visit?.rep === undefined ? [] : { customer, rep: visit.rep },
      );
      const quotas = customers.flatMap(({ quotas = [] }) => quotas.map(({ days, min }) => !!min && days.includes(day)));
      const key = this.hasRepeats || fixed.some(Boolean) ? `${day}` : `${this.packed.indexOf(windows)} ${quotas}`;
      return cached(this.kinds, key, () => ({ windows, fixedReps }));
    });
  }

  /** The start windows on the rep's work clock. */
  windowsFor({ day, busy, clock, from, to }: RepDay): Windows {
    const { windows } = this.of(day);
    if (busy.length === 0) return windows;
    const key = `${from} ${to} ${busy.flatMap((span) => [span.from, span.to])}`;
    return cached(
      cached(this.onClocks, windows, () => new Map()),
      key,
      () =>
        packWindows(
          this.customers.map(({ duration }, k) => mergedWindows(clock.starts(windowsOf(windows, k), duration))),
        ),
    );
  }

  /** By customer: what a visit earns. Only the customers whose adjustments name the rep are asked one by one. */
  earningsFor(repDay: RepDay): Float64Array {
    const { customers } = this;
    const { day, rep } = repDay;
    const usual = cached(this.usualByDay, day, () => {
      const made = Float64Array.from(customers, (customer) => customer.profit + adjustmentOf(customer, undefined, day));
      return this.shared(this.usual, made, (earnings) => [earnings]);
    });
    const adjusted = [...(this.adjustedFor.get(rep.id) ?? [])];
    if (adjusted.length === 0) return usual;
    const amounts = adjusted.map((k) => repDay.earns(customers[k]));
    return cached(
      cached(this.own, usual, () => new Map()),
      `${amounts} ${rep.id}`,
      () => {
        const earnings = usual.slice();
        adjusted.forEach((k, index) => (earnings[k] = amounts[index]));
        return earnings;
      },
    );
  }

  private windowsOn(day: number): Windows {
    const usable = (customer: Customer): Span[] =>
      usableWindows(startWindows(customer, day), this.hours, customer.duration);
    return packWindows(
      this.customers.map((customer, k) => {
        if (this.isClosed(k, day)) return [];
        const differsByDay = customer.fixedVisits?.length || customer.windows?.some(({ days }) => days);
        return differsByDay ? usable(customer) : (this.everyDay[k] ??= usable(customer));
      }),
    );
  }

  /** The known one with the same figures, or else this one, which is then known. */
  private shared<Value>(known: Value[], made: Value, partsOf: (value: Value) => (Int32Array | Float64Array)[]): Value {
    const own = partsOf(made);
    const isSame = (other: Value): boolean =>
      partsOf(other).every(
        (part, k) => part.length === own[k].length && part.every((figure, at) => figure === own[k][at]),
      );
    return known.find(isSame) ?? known[known.push(made) - 1];
  }

  private isClosed(k: number, day: number): boolean {
    const customer = this.customers[k];
    if (this.maxVisits[k] === 0 || customer.quotas?.some(({ days, max }) => max === 0 && days.includes(day)))
      return true;
    return this.demandsHold && isRuledOut(customer, day, this.maxVisits[k]);
  }
}
