// Far more customers than fit, and long tours: which area a tour goes to matters more than any single stop.
import { Random } from "../../bench/random";
import type { Customer, Problem } from "../../src/model/problem";
import { upTo } from "./random-problem";

/** Even seeds have windows. */
export function crowdedWeek(seed: number): Problem {
  const random = new Random(seed);
  const place = () => ({ x: random.integer(0, 60), y: random.integer(0, 60) });
  const reps = upTo(2).map((number) => ({ id: `R${number}`, ...place(), from: 8, to: 17 }));
  const customers = upTo(200).map((number): Customer => {
    const from = random.stepped(8, 15, 0.5);
    return {
      id: `C${number}`,
      ...place(),
      profit: random.integer(50, 300),
      duration: random.stepped(0.25, 0.75, 0.25),
      ...(seed % 2 === 0 && { windows: [{ from, to: from + 3 }] }),
    };
  });
  return { format: 1, days: 5, costPerHour: 50, travel: { kind: "euclidean", hoursPerUnit: 0.06 }, reps, customers };
}
