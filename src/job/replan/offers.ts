// The times to offer a customer who asks for an appointment.
import { slotsFor, type Slot } from "../../advice/slots";
import { accountOf } from "../../model/account";
import { indexProblem, type IndexedProblem } from "../../model/indexed";
import { draftOf } from "../../model/plan";
import type { Customer, Problem } from "../../model/problem";
import { schedulePlan, scheduleTour } from "../../model/schedule";
import { tourKey } from "../../sheets/results/draft/draft";
import { dropVisit } from "../../sheets/results/draft/edits";
import type { Opened } from "../open";
import { familiarTours } from "./familiar-tours";
import { restOfWeek } from "./rest-of-week";
import { visitsOf, type Underway } from "./underway";

/** Driving and cost are against the present plan, in which the customer may have a visit already. */
export interface Offer extends Pick<Slot, "instead" | "driving" | "cost"> {
  rep: string;
  day: number;
  start: number;
  /** The planned visit is with this rep on this day. */
  isAsPlanned: boolean;
}

const OFFERS = 3;

/** Times that people agree on, the roundest first. In minutes. */
const STEPS = [15, 5, 1];

/** The customer as the reader will see them with a new appointment, which comes before "not due" and an older one. */
function asking(
  opened: Opened,
  { done, missed, from, handedOut }: Underway,
  customer: Customer,
  others: number,
): Customer {
  const { id } = customer;
  const lifted = (opened.reading.origins.customers.get(id) ?? []).filter(
    ({ rule }) => rule === "notDue" || rule === "appointment",
  );
  const visitedToday = visitsOf(handedOut).filter(({ day, start }) => day === from.day && start < from.time);
  const gone = [...done, ...missed, ...visitedToday].filter((visit) => visit.customer === id);
  return {
    ...customer,
    windows: customer.windows && [...customer.windows, ...lifted.flatMap(({ windows }) => windows)],
    fixedVisits: undefined,
    minVisits: undefined,
    maxVisits: others + 1,
    quotas: [...(others > 0 ? (customer.quotas ?? []) : []), { days: gone.map(({ day }) => day), max: 0 }],
  };
}

/** A round time at which the slot still fits, near the one that disturbs the other visits least. */
function startOf(
  indexed: IndexedProblem,
  { tour, origin }: Slot,
  id: string,
  { handedOut }: Underway,
): number | undefined {
  const [timed] = origin === undefined ? familiarTours(indexed, [tour], handedOut) : [tour];
  const minutes = 60 * timed.stops.find(({ customer }) => customer === id)!.start;
  const entry = indexed.customers.get(id)!;
  const fits = (start: number): boolean => {
    const customer = { ...entry.customer, fixedVisits: [{ day: tour.day, start }] };
    const customers = new Map(indexed.customers).set(id, { ...entry, customer });
    return scheduleTour({ ...indexed, customers }, draftOf(tour), origin).faults.length === 0;
  };
  return STEPS.flatMap((step) =>
    [Math.ceil(minutes / step - 1e-6), Math.floor(minutes / step)].map((k) => (k * step) / 60),
  ).find(fits);
}

/** The cheapest few, each on another day or with another rep. The appointment replaces the next planned visit. */
export function offersFor(opened: Opened, underway: Underway, id: string): Offer[] {
  const rest = restOfWeek(opened, underway, opened.draft ?? { tours: [], locks: [] });
  const [planned, ...later] = rest.drafts.filter(({ stops }) => stops.includes(id)).sort((a, b) => a.day - b.day);
  const problem: Problem = {
    ...rest.problem,
    customers: rest.problem.customers.map((each) =>
      each.id === id ? asking(opened, underway, each, later.length) : each,
    ),
  };
  const indexed = indexProblem(problem);
  const without = planned
    ? dropVisit({ tours: rest.drafts, locks: [] }, { ...planned, customer: id }).tours
    : rest.drafts;
  const { tours } = schedulePlan(indexed, without);
  const [before, after] = [schedulePlan(indexed, rest.drafts).tours, tours].map((each) => accountOf(indexed, each));

  const offers: Offer[] = [];
  for (const slot of slotsFor(indexed, tours, id)) {
    const { tour, instead } = slot;
    const start = startOf(indexed, slot, id, underway);
    if (start === undefined) continue;
    const [driving, cost] = [slot.driving + after.driving - before.driving, slot.cost + after.costs - before.costs];
    const isAsPlanned = !!planned && tourKey(planned) === tourKey(tour);
    if (offers.push({ rep: tour.rep, day: tour.day, start, instead, driving, cost, isAsPlanned }) === OFFERS) break;
  }
  return problem.inPoints ? offers : offers.sort((a, b) => a.cost - b.cost);
}
