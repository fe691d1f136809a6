// Problems of a realistic size whose windows are so tight that every tour can still be listed.
import { Random } from "../../bench/random";
import type { Customer, Problem, Rep } from "../../src/model/problem";
import { upTo } from "./random-problem";

/** Odd seeds have rounded drives and profits, and every third has customers who are closed on some days. */
export function tightWeek(seed: number, size: number): Problem {
  const random = new Random(seed);
  const days = upTo(5);
  const place = () => ({ x: random.integer(0, 40), y: random.integer(0, 40) });
  const reps = upTo(4).map((number): Rep => ({ id: `R${number}`, ...place(), from: 8, to: 17, maxReachHours: 2 }));
  const customers = upTo(size).map((number): Customer => {
    const from = random.stepped(8.5, 15, 0.1);
    const window = { from, to: random.stepped(from, from + 1, 0.1) };
    return {
      id: `C${number}`,
      ...place(),
      profit: random.stepped(250, 350, seed % 2 ? 10 : 1),
      duration: random.stepped(1, 2, 0.25),
      windows: [{ ...window, ...(seed % 3 === 0 && { days: random.some(days, 0.6) }) }],
    };
  });
  const rounding = seed % 2 ? { rounding: { mode: "nearest" as const, step: 0.1 } } : {};
  const travel = { kind: "euclidean" as const, hoursPerUnit: 0.1, ...rounding };
  return { format: 1, days: days.length, costPerHour: 50, travel, reps, customers };
}
