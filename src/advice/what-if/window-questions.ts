// Which customers to ask for a wider window. The solver gets generous windows, which are then cut back to what its
// plan needs, so one run finds both the gain and the least that has to be asked.
import type { IndexedProblem } from "../../model/indexed";
import type { Customer, Span, TimeWindow } from "../../model/problem";
import { allDays } from "../../model/rules";
import { tidy } from "../../model/schedule";
import { bestMove } from "../why-not/moves";
import { openingsOf } from "../why-not/openings";
import { teamDaysOf } from "../why-not/rep-days";
import { targetOf } from "../why-not/target";
import type { Question, Study } from "./study";

/** Hours: the most that is asked at either end of a window. */
const MOST_ASKED = 3;
const CUSTOMERS_ASKED = 40;
const TOURS_TRIED = 10;
/** What a freer choice of time may save for a customer who is visited anyway, as a share of the detour's cost. */
const DETOUR_SHARE = 0.5;

function anyDayOf({ problem, repDay }: IndexedProblem): Span {
  const days = problem.reps.flatMap((_, place) => allDays(problem).map((day) => repDay(place, day)));
  return { from: Math.min(...days.map(({ from }) => from)), to: Math.max(...days.map(({ to }) => to)) };
}

/** No wider than any rep's day, since nothing else could help. */
function widened(anyDay: Span, { windows = [], duration }: Customer): TimeWindow[] {
  const [first, last] = [anyDay.from, anyDay.to - duration];
  return windows.map((window) => ({
    ...window,
    from: Math.min(window.from, Math.max(first, tidy(window.from - MOST_ASKED))),
    to: Math.max(window.to, Math.min(tidy(last), tidy(window.to + MOST_ASKED))),
  }));
}

export const isWider = (wide: TimeWindow, narrow: TimeWindow): boolean =>
  wide.from < narrow.from || wide.to > narrow.to;

export function windowQuestions({ indexed, plan, visits }: Study): Question[] {
  const openings = openingsOf(indexed, teamDaysOf(indexed), plan.tours);
  // One customer at a time is swapped in with wider windows.
  const probe = { ...indexed, customers: new Map(indexed.customers) };
  const anyDay = anyDayOf(indexed);
  const hopes = [...indexed.customers].flatMap(([id, { customer, place }]) => {
    const windows = widened(anyDay, customer);
    const isNegotiable =
      !customer.meeting &&
      !customer.fixedVisits?.length &&
      customer.windows?.some((window, k) => isWider(windows[k], window));
    if (!isNegotiable) return [];
    const visit = visits.get(id);
    if (visit) return { id, windows, hope: DETOUR_SHARE * visit.detourCost };
    const wider = { ...customer, windows };
    probe.customers.set(id, { customer: wider, place });
    const move = bestMove(probe, openings, targetOf(indexed, wider, place), TOURS_TRIED);
    probe.customers.set(id, { customer, place });
    return { id, windows, hope: move?.gain ?? -Infinity };
  });
  return hopes
    .sort((a, b) => b.hope - a.hope || 0)
    .slice(0, CUSTOMERS_ASKED)
    .map(({ id, windows }) => ({ proposals: () => [{ kind: "window", customer: id, windows }], weight: 0.7 }));
}
