import type { Customer, Place, Problem, Rep } from "./problem";
import { RepDay } from "./rep-day";
import { parkingHours, placesOf, travelHours, type TravelHours } from "./travel";

/** A problem with its look-ups. A place is a position in the list of reps, customers and further places. */
export interface IndexedProblem {
  problem: Problem;
  /** From door to door, and the part of that which is parking. */
  hours: TravelHours;
  parking: TravelHours;
  places: Place[];
  reps: Map<string, { rep: Rep; place: number }>;
  customers: Map<string, { customer: Customer; place: number }>;
  /** `rep` is the rep's place. */
  repDay(rep: number, day: number): RepDay;
}

export function repDaysOf(problem: Problem): IndexedProblem["repDay"] {
  const known = problem.reps.map(() => [] as RepDay[]);
  return (rep, day) => (known[rep][day] ??= new RepDay(problem, problem.reps[rep], rep, day));
}

export function indexProblem(problem: Problem): IndexedProblem {
  const firstCustomer = problem.reps.length;
  return {
    problem,
    hours: travelHours(problem),
    parking: parkingHours(problem),
    places: placesOf(problem),
    reps: new Map(problem.reps.map((rep, place) => [rep.id, { rep, place }])),
    customers: new Map(problem.customers.map((customer, k) => [customer.id, { customer, place: firstCustomer + k }])),
    repDay: repDaysOf(problem),
  };
}
