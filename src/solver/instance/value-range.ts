// What can be said about the values of all plans without solving.
import { demandsOf } from "../../model/demands";
import { repDaysOf } from "../../model/indexed";
import type { Problem } from "../../model/problem";
import type { RepDay } from "../../model/rep-day";
import { mostVisits, workingDays } from "../../model/rules";
import { hasParking } from "../../model/travel";

/** `part` keeps the amounts of one sign. */
function visitTotal(problem: Problem, part: (amount: number) => number): number {
  return problem.customers.reduce((sum, customer) => {
    const extreme = (customer.adjustments ?? []).reduce((profit, { amount }) => profit + part(amount), customer.profit);
    return sum + part(extreme) * Math.min(mostVisits(customer), problem.days);
  }, 0);
}

function workingRepDays(problem: Problem): RepDay[] {
  const repDay = repDaysOf(problem);
  return problem.reps.flatMap((rep, place) => workingDays(problem, rep).map((day) => repDay(place, day)));
}

/** A tour that drives all day and stays over. */
export const dearestTour = (repDay: RepDay): number => repDay.tourCost(repDay.frame.to - repDay.frame.from, true);

/** Every profitable visit made, at no cost. */
export const highestValue = (problem: Problem): number => visitTotal(problem, (amount) => Math.max(0, amount));

/** Every loss-making visit made, with all reps driving all day. A bound below this proves that there is no plan. */
export function lowestValue(problem: Problem, giveUpCost: number): number {
  const costs = workingRepDays(problem).reduce((sum, repDay) => sum + dearestTour(repDay), 1);
  const givenUp = giveUpCost < Infinity ? giveUpCost * demandsOf(problem).length : 0;
  return visitTotal(problem, (amount) => Math.min(0, amount)) - givenUp - costs;
}

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

/** An amount of which every plan's value is a multiple, so that a bound can be rounded down to it; else 0. */
export function valueStep(problem: Problem, giveUpCost: number): number {
  const { travel, customers } = problem;
  const repDays = workingRepDays(problem);
  if ((!travel.rounding || hasParking(problem)) && repDays.some((repDay) => repDay.costPerHour > 0)) return 0;
  const cents = [
    giveUpCost < Infinity ? giveUpCost : 0,
    ...customers.flatMap(({ profit, adjustments = [] }) => [profit, ...adjustments.map(({ amount }) => amount)]),
    ...repDays.flatMap((day) => [day.driveCost(travel.rounding?.step ?? 0), day.costPerDay, day.costPerNight]),
  ].map((amount) => Math.abs(amount) * 100);
  if (cents.some((amount) => Math.abs(amount - Math.round(amount)) > 1e-12 * Math.max(1, amount))) return 0;
  return cents.map(Math.round).reduce(greatestDivisor) / 100;
}
