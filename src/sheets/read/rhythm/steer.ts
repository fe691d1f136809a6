// The last step of reading: what the owners' claims and the rhythms make of a problem that has its travel times.
import { indexProblem } from "../../../model/indexed";
import type { Problem } from "../../../model/problem";
import type { ReadCustomer } from "../customers/customers";
import type { DaysAhead } from "./days-ahead";
import { withOwner } from "./owners";
import { withRhythms } from "./rhythm";
import type { Steering } from "./settings";

/** `customers` are the first of the problem's; its meetings follow. */
export function steer(
  problem: Problem,
  customers: ReadCustomer[],
  { stepInGain }: Steering,
  daysAhead: () => DaysAhead[],
): { problem: Problem; customers: ReadCustomer[] } {
  const current = customers.map((read, index) => ({ ...read, customer: problem.customers[index] }));
  const timed = current.some(({ rhythm }) => rhythm)
    ? withRhythms(current, indexProblem(problem), daysAhead(), stepInGain > 0)
    : current;
  const steered = timed.map((read) => withOwner(read, problem, stepInGain));
  const meetings = problem.customers.slice(customers.length);
  return {
    problem: { ...problem, customers: [...steered.map(({ customer }) => customer), ...meetings] },
    customers: steered,
  };
}
