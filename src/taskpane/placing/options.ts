// Runs in the job worker: where a visit fits, who fits into a tour, and what each would cost.
import { slotsFor, swapFor, type Slot, type Swap } from "../../advice/slots";
import { PANE_TEXTS } from "../../i18n/texts";
import { checkedDraft } from "../../job/check";
import type { Opened } from "../../job/open";
import { problemOf } from "../../job/outcome";
import { familiarTours } from "../../job/replan/familiar-tours";
import { needsReplanning } from "../../job/replan/replan";
import { restOfWeek } from "../../job/replan/rest-of-week";
import { underwayOf } from "../../job/replan/underway";
import { accountOf, realCustomers } from "../../model/account";
import { faultCause, wordingFor, type Wording } from "../../model/fault-text";
import { indexProblem, type IndexedProblem } from "../../model/indexed";
import type { CustomerOrigin } from "../../model/origins";
import type { Tour } from "../../model/plan";
import { SLACK, type Customer, type Problem } from "../../model/problem";
import { fixedVisitOn, mayBeVisitedBy, mostVisits, openWindows } from "../../model/rules";
import { schedulePlan } from "../../model/schedule";
import { isSameTour } from "../../sheets/results/draft/draft";
import { dropVisit } from "../../sheets/results/draft/edits";
import { applyLocks } from "../../sheets/results/draft/locks";
import { overridden, ownVisits } from "../../sheets/results/draft/own-visits";
import type { Draft, TourRef } from "../../sheets/results/result";
import { applyEdit, draftIn, type Placing } from "../worker/edit";

/** What a change does to the present plan. */
export interface Effect {
  /** The added hours on the road. */
  driving: number;
  /** In money: of that driving and of a further day, plus the margins of `instead`. */
  cost: number;
  /** The names of the customers whose visits have to make room, and leave the plan. */
  instead: string[];
  /** The names of those who go to the tour that the visit leaves. */
  swapped?: string[];
}

export interface Option extends Effect {
  edit: Placing;
  start?: number;
  /** What the visit itself earns, if it is a new one. */
  earns?: number;
  /** The rep is not the one with whom the plan keeps the customer. */
  isGuest?: boolean;
  /** The rules that it would break. */
  faults: string[];
  /** Why the typed time cannot hold, whatever the tour. */
  refusal?: string;
}

/** For each group of reps. A planner reads four, and a dragged visit passes some dozens of days. */
const MOST_TOURS = 40;
/** Of the tours that are full, so many of the nearest are tried for a swap. */
const MOST_SWAPS = 10;
/** Of the customers without a visit, so many of the nearest are tried in a tour. */
const MOST_CUSTOMERS = 60;

/** The part of the plan that can still change, under the rules that a check would apply to it. */
interface Ground {
  indexed: IndexedProblem;
  tours: Tour[];
  handedOut: Tour[];
  draft: Draft;
  wording: Wording;
}

/** A visit that the planner places comes before "not due", the rhythm's count and the owner's claim. */
function placeable(customer: Customer, origins: CustomerOrigin[] = []): Customer {
  return origins.reduce((lifted, origin) => {
    if (origin.rule === "notDue") return { ...lifted, windows: lifted.windows?.concat(origin.windows) };
    if (origin.rule === "owner") return { ...lifted, reps: origin.allowed };
    const isCounted = origin.rule === "rhythm" && origin.limits.includes("maxVisits");
    return isCounted ? { ...lifted, maxVisits: mostVisits(lifted) + 1 } : lifted;
  }, customer);
}

const wordingOf = (opened: Opened): Wording =>
  wordingFor(problemOf(opened), opened.options.language, opened.reading.hasClockTimes, opened.reading.origins);

function groundOf(opened: Opened, draft: Draft, ids: Set<string>): Ground {
  const { reading, stored } = opened;
  const underway = underwayOf(opened);
  const rest = underway && needsReplanning(underway) ? restOfWeek(opened, underway, draft, true) : undefined;
  function whole(): Problem {
    const own = ownVisits(problemOf(opened), draft, stored.kind === "found" ? stored.result : undefined);
    return applyLocks(overridden(problemOf(opened), reading.origins, own).problem, draft);
  }
  const problem = rest?.problem ?? whole();
  const customers = problem.customers.map((each) =>
    ids.has(each.id) ? placeable(each, reading.origins.customers.get(each.id)) : each,
  );
  const indexed = indexProblem({ ...problem, customers });
  const { tours } = schedulePlan(indexed, rest?.drafts ?? draft.tours);
  return { indexed, tours, handedOut: rest ? underway!.handedOut : [], draft, wording: wordingOf(opened) };
}

function optionOf({ indexed, handedOut, draft, wording }: Ground, slot: Slot | Swap, customer: string): Option {
  const { tour, instead, driving, cost } = slot;
  const { vacated = tour, swapped = [] } = "swapped" in slot ? slot : {};
  const draftedOn = (ref: TourRef): string[] => draft.tours.find((each) => isSameTour(each, ref))?.stops ?? [];
  const at = tour.stops.findIndex((stop) => stop.customer === customer);
  // The drafted tour may begin with visits that are past, so the position is counted from its end.
  const others = draftedOn(tour).filter((id) => !instead.includes(id) && !swapped.includes(id));
  const past = draftedOn(vacated).length + swapped.length - vacated.stops.length;
  const arrivals = vacated.stops.flatMap(({ customer: id }, index) =>
    swapped.includes(id) ? { customer: id, position: past + index } : [],
  );
  const position = at === tour.stops.length - 1 ? others.length : others.indexOf(tour.stops[at + 1].customer);
  const [timed] = slot.origin === undefined ? familiarTours(indexed, [tour], handedOut) : [tour];
  return {
    edit: { kind: "place", customer, to: { rep: tour.rep, day: tour.day, position }, instead, swapped: arrivals },
    start: timed.stops[at].start,
    driving,
    cost,
    instead: instead.map((id) => wording.customer(id)),
    swapped: swapped.map((id) => wording.customer(id)),
    faults: [],
  };
}

/** Driving and costs of the second draft against the first, which differ only for these reps. */
function difference(opened: Opened, drafts: [Draft, Draft], reps: string[]): Omit<Effect, "instead"> {
  const indexed = indexProblem(problemOf(opened));
  const [before, after] = drafts.map(({ tours }) => {
    const own = tours.filter(({ rep }) => reps.includes(rep));
    return accountOf(indexed, schedulePlan(indexed, own).tours);
  });
  return { driving: after.driving - before.driving, cost: after.costs - before.costs };
}

function first<Item>(count: number, items: Iterable<Item>): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}

/** Where a tour has no room to spare, a swap is offered, unless dropping visits costs less. */
function withSwaps({ indexed, tours }: Ground, slots: Slot[], wanted: Tour[], customer: string, from: TourRef): Slot[] {
  const placeOf = (id: string): number => indexed.customers.get(id)!.place;
  const slotOn = (tour: TourRef): Slot | undefined => slots.find((slot) => isSameTour(slot.tour, tour));
  const distanceTo = ({ stops }: Tour): number =>
    Math.min(...stops.map((stop) => indexed.hours(placeOf(stop.customer), placeOf(customer))));
  const swaps = wanted
    .filter((tour) => tour.stops.length > 0 && slotOn(tour)?.instead.length !== 0)
    .map((tour) => ({ tour, hours: distanceTo(tour) }))
    .sort((a, b) => a.hours - b.hours)
    .slice(0, MOST_SWAPS)
    .flatMap(({ tour }) => swapFor(indexed, tours, customer, [from, tour]) ?? [])
    .filter(({ tour, cost }) => cost <= (slotOn(tour)?.cost ?? Infinity));
  return [...swaps, ...slots.filter(({ tour }) => !swaps.some((swap) => isSameTour(swap.tour, tour)))];
}

/** The other tours that can take the visit without breaking a rule: the customer's own reps first, then by cost. */
export function toursFor(opened: Opened, customer: string, from?: TourRef): Option[] {
  const [problem, draft] = [problemOf(opened), draftIn(opened)];
  const without = from ? dropVisit(draft, { ...from, customer }) : draft;
  const ground = groundOf(opened, without, new Set([customer]));
  const saved = difference(opened, [draft, without], from ? [from.rep] : []);
  const given = problem.customers.find(({ id }) => id === customer)!;
  const own = new Set(problem.reps.filter((rep) => mayBeVisitedBy(given, rep)).map(({ id }) => id));
  return [false, true].flatMap((isGuest) => {
    const isWanted = (tour: TourRef): boolean => own.has(tour.rep) !== isGuest && !(from && isSameTour(tour, from));
    const slots = first(MOST_TOURS, slotsFor(ground.indexed, ground.tours, customer, isWanted));
    const options = (from ? withSwaps(ground, slots, ground.tours.filter(isWanted), customer, from) : slots).map(
      (slot): Option => {
        const { edit, driving, cost, ...option } = optionOf(ground, slot, customer);
        const effect = { driving: driving + saved.driving, cost: cost + saved.cost };
        return { ...option, ...effect, edit: { ...edit, from }, isGuest, earns: from ? undefined : given.profit };
      },
    );
    return options.sort((a, b) => a.cost - b.cost || a.driving - b.driving);
  });
}

/** The customers without a visit whom the tour can take: those who are due first, then by what the plan gains. */
export function customersFor(opened: Opened, to: TourRef): Option[] {
  const [whole, draft] = [indexProblem(problemOf(opened)), draftIn(opened)];
  const { rep, place } = whole.reps.get(to.rep)!;
  const visited = new Set(draft.tours.flatMap(({ stops }) => stops));
  const stops = draft.tours.find((tour) => isSameTour(tour, to))?.stops ?? [];
  const places = [place, ...stops.flatMap((id) => whole.customers.get(id)?.place ?? [])];
  const nearest = realCustomers(whole.problem)
    .filter((customer) => !visited.has(customer.id) && mayBeVisitedBy(customer, rep))
    .map(({ id }) => {
      const origins = opened.reading.origins.customers.get(id) ?? [];
      const isEarly = origins.some((origin) => origin.rule === "notDue" && origin.dueDay > to.day);
      const hours = Math.min(...places.map((each) => whole.hours(each, whole.customers.get(id)!.place)));
      return { id, hours, early: Number(isEarly) };
    })
    .sort((a, b) => a.early - b.early || a.hours - b.hours)
    .slice(0, MOST_CUSTOMERS);
  const ground = groundOf(opened, draft, new Set(nearest.map(({ id }) => id)));
  return nearest
    .flatMap(({ id, early }) => {
      const [slot] = slotsFor(ground.indexed, ground.tours, id, (tour) => isSameTour(tour, to));
      if (!slot) return [];
      const { customer } = whole.customers.get(id)!;
      const option = { ...optionOf(ground, slot, id), earns: customer.profit };
      return { option, early, gain: whole.repDay(place, to.day).earns(customer) - slot.loss };
    })
    .sort((a, b) => a.early - b.early || b.gain - a.gain)
    .map(({ option }) => option);
}

/** A lock only narrows the customer's own terms, so it cannot put a visit outside them. */
function refusalOf(opened: Opened, { customer: id, to, start }: Placing, wording: Wording): string | undefined {
  if (start === undefined) return undefined;
  const text = PANE_TEXTS[wording.language].placing;
  const given = problemOf(opened).customers.find((each) => each.id === id)!;
  const appointed = fixedVisitOn(given, to.day)?.start;
  if (appointed !== undefined)
    return Math.abs(appointed - start) > SLACK ? text.hasAppointment(wording.time(appointed)) : undefined;
  const windows = openWindows(placeable(given, opened.reading.origins.customers.get(id)), to.day);
  if (windows.length === 0 || windows.some(({ from, to }) => from - SLACK <= start && start <= to + SLACK))
    return undefined;
  return text.outsideHours(windows.map(({ from, to }) => `${wording.time(from)}–${wording.time(to)}`).join(", "));
}

/** What a placing of the planner's own would do, whether or not it keeps the rules. */
export function tried(opened: Opened, edit: Placing): Option {
  const { customer, from, to } = edit;
  const wording = wordingOf(opened);
  const present = draftIn(opened);
  const drafts: [Draft, Draft] = [present, applyEdit(problemOf(opened), present, edit, opened.reading.origins)];
  const [before, after] = drafts.map((draft) => checkedDraft(opened, draft));
  const known = new Set(before.faults?.map((fault) => faultCause(fault, wording)));
  const stops = after.plan.tours.find((tour) => isSameTour(tour, to))?.stops;
  return {
    edit,
    ...difference(opened, drafts, [to.rep, from?.rep ?? to.rep]),
    start: stops?.find((stop) => stop.customer === customer)?.start,
    earns: from ? undefined : problemOf(opened).customers.find(({ id }) => id === customer)?.profit,
    instead: [],
    refusal: refusalOf(opened, edit, wording),
    faults: (after.faults ?? []).map((fault) => faultCause(fault, wording)).filter((text) => !known.has(text)),
  };
}
