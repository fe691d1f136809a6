import { faultCause, leading } from "../model/fault-text";
import type { Fault } from "../model/faults";
import { fixedVisitOn } from "../model/rules";
import { attemptsOf, bestOf, isWrongDay, type Attempt } from "./attempts";
import type { Call } from "./call";
import { tablesOf, type Tables } from "./tables";
import { tripOf, type Trip } from "./trip";

/** A cell shows no timeline, so it says what is unusual about the day where that bears on the fault. */
function notesOn(
  fault: Fault,
  { day: first }: Attempt,
  trip: Trip,
  { indexed, wording: w }: Tables,
  { say }: Call,
): string[] {
  if (fault.code !== "tooLate" && fault.code !== "homeTooLate" && fault.code !== "dayTooLong") return [];
  const { place } = indexed.reps.get(fault.rep)!;
  const [usual, own] = [0, fault.day].map((day) => indexed.repDay(place, day));
  const [rep, day] = [w.rep(fault.rep), w.day(fault.day)];
  const [start, end] = [w.elsewhere(fault, "start"), w.elsewhere(fault, "end")];
  const isShort = own.from > usual.from || (fault.code === "homeTooLate" && own.to < usual.to);
  const goesToEnd = fault.code !== "tooLate" && fault.day === first + trip.stopsByDay.length - 1;
  return [
    ...(isShort && fault.code !== "dayTooLong" ? [say.shortDay(rep, day, w.time(own.from), w.time(own.to))] : []),
    ...(start !== undefined && fault.day === first ? [say.startsAt(rep, start)] : []),
    ...(end !== undefined && goesToEnd ? [say.endsAt(rep, end)] : []),
  ].map(leading);
}

function causeOf(fault: Fault, { indexed, wording }: Tables, { say }: Call): string {
  const customer = "customer" in fault ? indexed.customers.get(fault.customer!)?.customer : undefined;
  const isMissed = fault.code === "fixedVisitMissed" || (fault.code === "tooLate" && customer?.meeting);
  const fixed = isMissed && customer && fixedVisitOn(customer, fault.day);
  if (!fixed) return faultCause(fault, wording);
  const [name, day] = [wording.customer(customer.id), wording.day(fixed.day)];
  const time = fixed.start === undefined ? "" : wording.time(fixed.start);
  if (customer.meeting) return say.meeting(name, day, time);
  return say.appointment(name, day, time, fixed.rep === undefined ? "" : wording.rep(fixed.rep));
}

/** "OK" if the trip can start on any of its days. Otherwise the first fault on the day that comes closest. */
export function checkOfTour(call: Call): string {
  const tables = tablesOf(call);
  const trip = tripOf(tables, call);
  const attempts: Attempt[] = [];
  for (const attempt of attemptsOf(tables, trip)) {
    if (attempt.faults.length === 0) return "OK";
    attempts.push(attempt);
  }
  const textOf = (attempt: Attempt): string => {
    const [first] = attempt.faults;
    return [causeOf(first, tables, call), ...notesOn(first, attempt, trip, tables, call)].join(" ");
  };
  const closest = bestOf(attempts);
  const [{ day, faults }, cause] = [closest, textOf(closest)];
  const [fault] = faults;
  const isOfOneDay = trip.stopsByDay.length > 1 && "day" in fault && fault.day !== undefined && !isWrongDay(fault);
  const located = isOfOneDay ? call.say.onDayOfTrip(fault.day! - day + 1, cause) : cause;
  // Days that are ruled out as such do not make the cause any less general.
  const isSameOnAllDays = attempts.every(
    (other) => textOf(other) === cause || (isWrongDay(other.faults[0]) && !isWrongDay(fault)),
  );
  return isSameOnAllDays ? located : call.say.fitsNoDay(tables.wording.day(day), located);
}
