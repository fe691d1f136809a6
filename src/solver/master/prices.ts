import type { Shift } from "../instance/shifts";

/** A subset-row cut: at most one chosen trip holds two of these three customers. */
export interface Cut {
  members: number[];
  /** Two visits count as a pair only if all stops between them are in here, which keeps labelling cheap. */
  memory: Set<number>;
}

/** A drive between two places; `afterNight` if it is the first of a day that begins away. */
export interface Drive {
  from: number;
  to: number;
  afterNight: boolean;
}

/** What a day of one shift earns and pays once the master's rows have charged their duals. */
export interface Prices {
  shift: Shift;
  /** By customer. */
  prize: Float64Array;
  perVisit: number;
  perDay: number;
  /** For the length of the day, on top of the cost of driving. */
  perHour: number;
  /** The same for driving and visiting alone. */
  perWorkHour: number;
  /** Infinity forbids. */
  drives: { drive: Drive; charge: number }[];
  cuts: { cut: Cut; charge: number }[];
}

export function plainPrices(shift: Shift): Prices {
  const perDay = shift.repDay.costPerDay;
  return {
    shift,
    prize: shift.earnings.slice(),
    perVisit: 0,
    perDay,
    perHour: 0,
    perWorkHour: 0,
    drives: [],
    cuts: [],
  };
}
