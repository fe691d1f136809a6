// Holds one trip against every rule that it can break by itself, whatever the rest of the plan may be.
import { faultCause } from "../model/fault-text";
import type { Fault } from "../model/faults";
import type { IndexedProblem } from "../model/indexed";
import type { TourDraft } from "../model/plan";
import type { Customer } from "../model/problem";
import { daysApart, mostVisits } from "../model/rules";
import { schedulePlan } from "../model/schedule";
import type { Call } from "./call";
import { tablesOf, type Tables } from "./tables";
import { draftsFrom, tripOf, type Trip } from "./trip";

type MissedVisit = Extract<Fault, { code: "fixedVisitMissed" }>;

/** The problem with only the rep and the customers whom the trip concerns, so that a check takes no longer in a large one. */
function narrowed({ indexed }: Tables, { rep, stopsByDay }: Trip): IndexedProblem {
  const visited = new Set(stopsByDay.flat());
  const isConcerned = ({ id, fixedVisits }: Customer): boolean =>
    visited.has(id) || Boolean(fixedVisits?.some((fixed) => fixed.rep === rep.id));
  return {
    ...indexed,
    problem: { ...indexed.problem, reps: [rep], customers: indexed.problem.customers.filter(isConcerned) },
  };
}

/** Whether no other tour could make the fixed visit: its rep is out on this trip, or this trip's visits rule it out. */
function rulesOut(missed: MissedVisit, customer: Customer, drafts: TourDraft[]): boolean {
  if (drafts.some(({ rep, day }) => rep === missed.rep && day === missed.day)) return true;
  const days = drafts.filter(({ stops }) => stops.includes(customer.id)).map(({ day }) => day);
  const withFixed = new Set([...days, ...(customer.fixedVisits ?? []).map(({ day }) => day)]);
  const isOneTooMany = days.length > 0 && withFixed.size > mostVisits(customer);
  return isOneTooMany || days.some((day) => Math.abs(day - missed.day) < daysApart(customer));
}

/** Minimums are left out, as other tours may meet them. */
function faultsOf(indexed: IndexedProblem, drafts: TourDraft[]): Fault[] {
  return schedulePlan(indexed, drafts).faults.filter((fault) => {
    if (fault.code === "fixedVisitMissed")
      return rulesOut(fault, indexed.customers.get(fault.customer)!.customer, drafts);
    return fault.code !== "tooFewVisits" && fault.code !== "repTooFewVisits";
  });
}

function causeOf(fault: Fault, { wording }: Tables, { say }: Call): string {
  if (fault.code !== "fixedVisitMissed") return faultCause(fault, wording);
  const { customer, day, start, rep } = fault;
  return say.appointment(
    wording.customer(customer),
    wording.day(day),
    start === undefined ? "" : wording.time(start),
    rep === undefined ? "" : wording.rep(rep),
  );
}

/** A fault that is about the day itself hides whether the tour would otherwise work. */
const WRONG_DAY = new Set<Fault["code"]>(["noSuchDay", "dayOff", "closed", "fixedVisitMissed"]);
const distanceFromOk = (faults: Fault[]): number =>
  faults.reduce((sum, { code }) => sum + (WRONG_DAY.has(code) ? 100 : 1), 0);

/** "OK" if the trip can start on any of its days. Otherwise the first fault on the day that comes closest. */
export function checkOfTour(call: Call): string {
  const tables = tablesOf(call);
  const trip = tripOf(tables, call);
  const indexed = narrowed(tables, trip);
  const attempts: { day: number; faults: Fault[]; cause: string }[] = [];
  for (const day of trip.firstDays) {
    const faults = faultsOf(indexed, draftsFrom(trip, day));
    if (faults.length === 0) return "OK";
    attempts.push({ day, faults, cause: causeOf(faults[0], tables, call) });
  }
  const { day, faults, cause } = attempts.reduce((a, b) =>
    distanceFromOk(b.faults) < distanceFromOk(a.faults) ? b : a,
  );
  const [fault] = faults;
  const isOfOneDay =
    trip.stopsByDay.length > 1 && "day" in fault && fault.day !== undefined && !WRONG_DAY.has(fault.code);
  const located = isOfOneDay ? call.say.onDayOfTrip(fault.day! - day + 1, cause) : cause;
  // Days that are ruled out as such do not make the cause any less general.
  const isSameOnAllDays = attempts.every(
    (other) => other.cause === cause || (WRONG_DAY.has(other.faults[0].code) && !WRONG_DAY.has(fault.code)),
  );
  return isSameOnAllDays ? located : call.say.fitsNoDay(tables.wording.day(day), located);
}
