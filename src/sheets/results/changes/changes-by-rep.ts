// What each rep has to be told of a new plan.
import { JOB_TEXTS } from "../../../i18n/texts";
import { leading, type Wording } from "../../../model/fault-text";
import type { Problem } from "../../../model/problem";
import { tourKey } from "../draft/draft";
import type { Change, PlanResult, TourRef } from "../result";

export interface RepChanges {
  name: string;
  /** By day and time. */
  lines: string[];
}

interface Entry extends TourRef {
  /** Absent for what has no time in the new plan. */
  start?: number;
  text: string;
}

type Start = (tour: TourRef, customer: string) => number | undefined;

function entriesOf(change: Change, startOf: Start, wording: Wording): Entry[] {
  const { change: words } = JOB_TEXTS[wording.language].replan;
  if (!("customer" in change)) {
    // The new times tell the new order.
    if (change.kind === "reordered") return [];
    return [{ ...change, start: Infinity, text: JOB_TEXTS[wording.language].results.change[change.kind] }];
  }
  const name = wording.customer(change.customer);
  if (change.kind === "dropped") return [{ ...change.from, text: words.dropped(name) }];
  const arrival = { ...change.to, start: startOf(change.to, change.customer) };
  if (change.kind === "added") return [{ ...arrival, text: words.added(name) }];
  const { from, to } = change;
  if (from.rep === to.rep) return [{ ...arrival, text: words.movedFrom(name, wording.day(from.day)) }];
  return [
    { ...arrival, text: words.takenOver(name, wording.rep(from.rep)) },
    { ...from, text: words.handedOver(name, wording.rep(to.rep), wording.day(to.day)) },
  ];
}

/** In the order of the reps, and without those for whom nothing changes. */
export function changesByRep({ plan, changes }: PlanResult, problem: Problem, wording: Wording): RepChanges[] {
  const { change: words } = JOB_TEXTS[wording.language].replan;
  const tours = new Map(plan.tours.map((tour) => [tourKey(tour), tour]));
  const startOf: Start = (tour, id) => tours.get(tourKey(tour))?.stops.find(({ customer }) => customer === id)?.start;
  const entries = [
    ...(changes?.list ?? []).flatMap((change) => entriesOf(change, startOf, wording)),
    ...(changes?.retimed ?? []).map(({ customer, was, ...tour }): Entry => ({
      ...tour,
      start: startOf(tour, customer),
      text: words.retimed(wording.customer(customer), wording.time(was)),
    })),
  ].sort((a, b) => a.day - b.day || (a.start ?? -1) - (b.start ?? -1));
  const line = ({ day, start = Infinity, text }: Entry): string =>
    `${wording.shortDay(day)}${start < Infinity ? ` ${wording.time(start)}` : ""} · ${leading(text)}`;
  return problem.reps
    .map(({ id }) => ({ name: leading(wording.rep(id)), lines: entries.filter(({ rep }) => rep === id).map(line) }))
    .filter(({ lines }) => lines.length > 0);
}
