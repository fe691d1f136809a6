import { draftOf, type Tour, type TourDraft } from "../../../model/plan";
import { isSameTour, tourKey } from "../draft/draft";
import type { Change, PlanChanges, TourRef } from "../result";

function visitsByCustomer(tours: TourDraft[]): Map<string, TourRef[]> {
  const visits = new Map<string, TourRef[]>();
  for (const { rep, day, stops } of [...tours].sort((a, b) => a.day - b.day))
    for (const customer of stops) visits.set(customer, [...(visits.get(customer) ?? []), { rep, day }]);
  return visits;
}

/** Takes the pairs that match out of both lists. */
function takePairs(old: TourRef[], now: TourRef[], match: (a: TourRef, b: TourRef) => boolean): [TourRef, TourRef][] {
  return [...old].flatMap((from): [TourRef, TourRef][] => {
    const index = now.findIndex((to) => match(from, to));
    if (index < 0) return [];
    old.splice(old.indexOf(from), 1);
    return [[from, now.splice(index, 1)[0]]];
  });
}

function customerChanges(customer: string, old: TourRef[], now: TourRef[]): Change[] {
  takePairs(old, now, isSameTour);
  const moves = [...takePairs(old, now, (a, b) => a.day === b.day), ...takePairs(old, now, () => true)];
  return [
    ...moves.map(([from, to]): Change => ({ kind: "moved", customer, from, to })),
    ...now.map((to): Change => ({ kind: "added", customer, to })),
    ...old.map((from): Change => ({ kind: "dropped", customer, from })),
  ];
}

function* tourChanges(old: TourDraft | undefined, { rep, day, stops, staysOver }: TourDraft): Generator<Change> {
  const before = old?.stops.filter((customer) => stops.includes(customer)) ?? [];
  const after = stops.filter((customer) => before.includes(customer));
  if (before.some((customer, index) => customer !== after[index])) yield { kind: "reordered", rep, day };
  if (!old?.staysOver !== !staysOver) yield { kind: staysOver ? "nightAdded" : "nightDropped", rep, day };
}

const ORDER: Change["kind"][] = ["added", "dropped", "moved", "reordered", "nightAdded", "nightDropped"];

/** What turns one plan into another. Times that merely shift are no change. */
export function diffPlans(before: TourDraft[], after: TourDraft[]): Change[] {
  const [old, now] = [visitsByCustomer(before), visitsByCustomer(after)];
  const oldTours = new Map(before.map((tour) => [tourKey(tour), tour]));
  const customers = new Set([...now.keys(), ...old.keys()]);
  return [
    ...[...customers].flatMap((id) => customerChanges(id, old.get(id) ?? [], now.get(id) ?? [])),
    ...after.flatMap((tour) => [...tourChanges(oldTours.get(tourKey(tour)), tour)]),
  ].sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
}

/** A visit that starts less than this many hours earlier or later is not worth a message. */
const LEAST_SHIFT = 5 / 60;

/** The same with the times, for reps who have been told them. Meetings are where the calendar puts them. */
export function diffTimedPlans(before: Tour[], after: Tour[], meetings: Set<string>): Omit<PlanChanges, "valueBefore"> {
  const [old, now] = [before, after].map((tours) =>
    tours.map((tour) => ({ ...tour, stops: tour.stops.filter(({ customer }) => !meetings.has(customer)) })),
  );
  const oldStops = new Map(old.map((tour) => [tourKey(tour), tour.stops]));
  const retimed = now.flatMap(({ rep, day, stops }) =>
    stops.flatMap(({ customer, start }) => {
      const was = oldStops.get(tourKey({ rep, day }))?.find((stop) => stop.customer === customer)?.start ?? start;
      return Math.abs(start - was) >= LEAST_SHIFT ? { rep, day, customer, was } : [];
    }),
  );
  return { list: diffPlans(old.map(draftOf), now.map(draftOf)), retimed };
}
