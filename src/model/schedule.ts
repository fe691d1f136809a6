// Turns drafts into tours with times, and says which rules they break.
import { checkTour } from "./check-tour";
import { checkWeek } from "./check-week";
import type { Fault } from "./faults";
import type { IndexedProblem } from "./indexed";
import { totalValue, type Tour, type TourDraft } from "./plan";
import { SLACK } from "./problem";
import { drivable, originsOf, routeOf, type Route } from "./route";
import { startWindows } from "./rules";
import { earliestTimetable, shortestTimetable, type Call, type DayHours, type Timetable } from "./timetable";
import { WorkClock } from "./work-clock";

export interface ScheduledTour {
  /** Undefined for an unknown rep. A tour with faults still has times, so that the planner sees how late it runs. */
  tour?: Tour;
  faults: Fault[];
}

export interface ScheduledPlan {
  tours: Tour[];
  value: number;
  faults: Fault[];
}

/** Where only the break or only busy time does not fit, times without it make the check blame it and not a window. */
function timetableOf({ repDay, visits, driveHome }: Route): Timetable {
  const callsOn = ({ clock }: DayHours): Call[] =>
    visits.map(({ customer, drive }) => ({
      drive: drivable(drive),
      windows: clock.starts(startWindows(customer, repDay.day), customer.duration),
      duration: customer.duration,
    }));
  const shortest = (hours: DayHours): Timetable | undefined =>
    shortestTimetable(hours, callsOn(hours), drivable(driveHome));
  const { clock, frame, from, to, break: rule } = repDay;
  const neverBusy = (): DayHours => ({
    clock: new WorkClock([], repDay),
    frame: { from, to, break: rule && { ...rule, windows: [{ ...rule, offset: 0 }] } },
  });
  // A stop of no length at the edge of busy time can make a tour owe a break that the work clock does not show.
  const withOwedBreak = (times: Timetable | undefined): Timetable | undefined =>
    times &&
    rule &&
    frame.break &&
    times.break === undefined &&
    times.depart < rule.from - SLACK &&
    times.return > rule.to + SLACK
      ? (shortest({ clock, frame: { ...frame, break: { ...frame.break, from: Infinity, to: -Infinity } } }) ?? times)
      : times;
  return (
    withOwedBreak(shortest(repDay)) ??
    (rule && shortest({ clock, frame: { ...frame, break: undefined } })) ??
    (repDay.busy.length > 0 ? shortest(neverBusy()) : undefined) ??
    earliestTimetable(repDay, callsOn(repDay), drivable(driveHome))
  );
}

/** Times one tour and checks the rules that concern it alone. `origin` is the customer where the rep spent the night. */
export function scheduleTour(indexed: IndexedProblem, draft: TourDraft, origin?: string): ScheduledTour {
  const { day } = draft;
  const route = routeOf(indexed, draft, origin);
  if (!route) return { faults: [{ code: "unknownRep", rep: draft.rep, day }] };
  const { rep, visits, value } = route;
  const times = timetableOf(route);
  const tour: Tour = {
    rep: rep.id,
    day,
    depart: tidy(times.depart),
    return: tidy(times.return),
    value: tidy(value),
    stops: visits.map(({ customer }, index) => ({ customer: customer.id, start: tidy(times.starts[index]) })),
    ...(times.break !== undefined && { break: tidy(times.break) }),
    ...(draft.staysOver && { staysOver: true }),
  };
  const unknown = draft.stops.filter((id) => !indexed.customers.has(id));
  const faults = unknown.map((customer): Fault => ({ code: "unknownCustomer", rep: rep.id, day, customer }));
  return { tour, faults: [...faults, ...checkTour(indexed, tour, origin)] };
}

/** Times every tour, in the order of reps and days, and checks all rules. */
export function schedulePlan(indexed: IndexedProblem, drafts: TourDraft[]): ScheduledPlan {
  const rank = (draft: TourDraft): number => indexed.reps.get(draft.rep)?.place ?? indexed.reps.size;
  const sorted = [...drafts].sort((a, b) => rank(a) - rank(b) || a.day - b.day);
  const origins = originsOf(sorted);
  const scheduled = sorted.map((draft, index) => scheduleTour(indexed, draft, origins[index]));
  const tours = scheduled.flatMap(({ tour }) => tour ?? []);
  const faults = [...scheduled.flatMap((result) => result.faults), ...checkWeek(indexed, tours)];
  return { tours, value: tidy(totalValue(tours)), faults };
}

/** Drops binary noise such as the tail of 9.800000000000001, far below the slack. */
export const tidy = (figure: number): number => Math.round(figure * 1e10) / 1e10 + 0;
