// The rows of the Tours sheet: one for each stop, and one for each other day that has anything to tell.
import type { Rep } from "../../../model/problem";
import { stopsOf, type StopLeg } from "../days/legs";
import { isEventful, type Pause, type PlannedDay } from "../days/rep-plans";
import { tourKey } from "../draft/draft";
import type { View } from "../view";

/** Without a visit, it is the drive home after a night, a locked day at home, or a day of the rep's calendar. */
export interface TourRow extends PlannedDay {
  rep: Rep;
  visit?: StopLeg;
  index: number;
  isLast: boolean;
  /** Those before this row's visit and, in the last row, all that follow it. */
  pauses: Pause[];
}

function rowsOfDay(rep: Rep, planned: PlannedDay): TourRow[] {
  const stops = planned.legs ? stopsOf(planned.legs) : [];
  if (stops.length === 0) return [{ ...planned, rep, index: 0, isLast: true }];
  const rowOf = ({ from }: Pause): StopLeg | undefined => stops.find(({ start }) => from < start) ?? stops.at(-1);
  return stops.map((visit, index) => ({
    ...planned,
    rep,
    visit,
    index,
    isLast: index === stops.length - 1,
    pauses: planned.pauses.filter((pause) => rowOf(pause) === visit),
  }));
}

export function tourRows({ reps, result }: View): TourRow[] {
  const atHome = result.locks.flatMap((lock) => {
    if (lock.kind === "tour") return tourKey(lock);
    if (lock.kind !== "day" || result.plan.tours.some(({ day }) => day === lock.day)) return [];
    const bearer = reps.find(({ days }) => days.some(({ day, repDay }) => day === lock.day && repDay.works)) ?? reps[0];
    return tourKey({ rep: bearer.rep.id, day: lock.day });
  });
  const locked = new Set(atHome);
  return reps.flatMap(({ rep, days }) =>
    days
      .filter((planned) => isEventful(planned) || locked.has(tourKey({ rep: rep.id, day: planned.day })))
      .flatMap((planned) => rowsOfDay(rep, planned)),
  );
}
