// In which weeks each customer is due, once the rhythms have run for long. The last visits play no part, so no
// cycle is a lucky one, and nor do the owners, so all territories are judged on the same weeks.
import { betweenFarEnds } from "../model/far-ends";
import type { IndexedProblem } from "../model/indexed";
import { CYCLE_WEEKS, type Team } from "./team";

const MOST_CYCLES = 3;
/** With more customers times cycles than this, the neighbours of a rare customer stand in for it well enough. */
const LARGEST_SAMPLE = 1500;
/** Weekly plans bring the visits of near neighbours into step. So many fall due together. */
const IN_STEP = 2;

/** An order in which neighbours mostly follow each other: halves along the line between two far ends. */
function alongTheMap(customers: number[], hours: (from: number, to: number) => number): number[] {
  if (customers.length <= 2) return customers;
  const sorted = betweenFarEnds(customers[0], customers, hours);
  const half = IN_STEP * Math.ceil(sorted.length / IN_STEP / 2);
  if (half >= sorted.length) return sorted;
  return [sorted.slice(0, half), sorted.slice(half)].flatMap((part) => alongTheMap(part, hours));
}

/** By week and customer: the visits that are due. There are as many cycles as it takes to see everyone, up to three. */
export function dueVisits({ rates }: Team, indexed: IndexedProblem): number[][] {
  const first = indexed.problem.reps.length;
  const hours = (from: number, to: number): number => Math.min(1e3, indexed.hours(first + from, first + to));
  const distinct = [...new Set(rates.filter((rate) => rate > 0))].sort((a, b) => a - b);
  const needed = Math.ceil(1 / (CYCLE_WEEKS * (distinct[0] ?? 1)) - 1e-9);
  const cycles = Math.max(1, Math.min(MOST_CYCLES, needed, Math.floor(LARGEST_SAMPLE / rates.length)));

  // Systematic sampling: each week gets an even share of every interval in every area.
  const phases = rates.map(() => 0);
  let phase = 1e-6;
  for (const rate of distinct) {
    const alike = [...rates.keys()].filter((k) => rates[k] === rate);
    alongTheMap(alike, hours).forEach((k, rank) => {
      if (rank % IN_STEP === 0) phase = (phase + rate) % 1;
      phases[k] = phase;
    });
  }
  return Array.from({ length: CYCLE_WEEKS * cycles }, (_, week) =>
    rates.map((rate, k) => Math.floor((week + 1) * rate + phases[k]) - Math.floor(week * rate + phases[k])),
  );
}
