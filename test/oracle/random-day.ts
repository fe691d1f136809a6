// One rep on one crowded day, with any of the rules that hold within a day.
import { Random } from "../../bench/random";
import type { Customer, Problem, Rep } from "../../src/model/problem";
import { randomBusy } from "./random-calendar";
import { randomTravel, upTo } from "./random-problem";

export function randomDay(seed: number, size: number): Problem {
  const random = new Random(seed);
  const step = random.pick([0.1, 0.25]);
  const time = (low: number, high: number) => random.stepped(low, high, step);
  const window = (from: number, widest: number) => ({
    from,
    to: random.chance(0.15) ? from : time(from, from + widest),
  });

  const rep: Rep = { id: "R", from: time(7, 9), to: time(14, 17) };
  if (random.chance(0.5)) rep.break = { duration: time(0.5, 1), ...window(time(10, 13), 1.5) };
  if (random.chance(0.5)) rep.maxDailyHours = time(3, 7);
  if (random.chance(0.3)) rep.costPerDay = 40;
  const places = [{ id: "P1" }, { id: "P2" }];
  if (random.chance(0.4)) rep.maxDailyVisits = random.integer(1, 4);
  if (random.chance(0.2)) rep.costPerHour = 70;
  rep.onDays = [
    {
      days: [1],
      ...(random.chance(0.5) && { busy: randomBusy(random, rep.from, rep.to, step) }),
      ...(random.chance(0.25) && { start: "P1" }),
      ...(random.chance(0.25) && { end: "P2" }),
    },
  ];

  const widest = random.pick([1, 3, 5]);
  const customers = upTo(size).map((number): Customer => ({
    id: `C${number}`,
    profit: random.integer(100, 300),
    duration: random.chance(0.05) ? 0 : time(0.5, 1.5),
    ...(random.chance(0.8) && { windows: upTo(random.pick([1, 1, 2, 3])).map(() => window(time(8, 15), widest)) }),
    ...(random.chance(0.15) && { meeting: true }),
  }));
  const travel = randomTravel(random, { span: random.pick([1, 2]), step }, [rep, ...customers, ...places]);
  return { format: 1, days: 1, costPerHour: 40, travel, reps: [rep], customers, places };
}
