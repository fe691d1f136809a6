// Labelling against the paper's own way to price: a mixed-integer program over arcs and start times.
import { expect, test } from "vitest";
import { travelHours } from "../../src/model/travel";
import { Random } from "../../src/solver/search/random";
import { highs, pricing, seeds } from "./helpers";

function oneRepProblem(random) {
  const place = () => ({ x: random.below(25), y: random.below(25) });
  const customers = Array.from({ length: 9 }, (_, k) => {
    const from = random.below(70) / 10;
    const windows = [{ from, to: from + random.below(35) / 10 }];
    return { id: `${k}`, ...place(), profit: 100 + random.below(500), duration: 0.5 + random.below(3) / 2, windows };
  });
  const travel = { kind: "euclidean", hoursPerUnit: 0.1, rounding: { mode: "nearest", step: 0.1 } };
  return { format: 1, days: 1, costPerHour: 50, travel, reps: [{ id: "R", ...place(), from: 0, to: 10 }], customers };
}

/** Place 0 is the base; x_i_j drives from i to j, and t_i starts the visit. */
function bestTourByMip(problem, prize) {
  const hours = travelHours(problem);
  const { customers, costPerHour } = problem;
  const places = [0, ...customers.map((_, k) => k + 1)];
  const term = (factor, name) => `${factor < 0 ? "-" : "+"} ${Math.abs(factor)} ${name}`;
  const others = (i) => places.filter((j) => j !== i);
  const arcs = places.flatMap((i) => others(i).map((j) => ({ i, j, name: `x_${i}_${j}` })));
  const entering = (j) =>
    others(j)
      .map((i) => term(1, `x_${i}_${j}`))
      .join(" ");
  const BIG = 30;
  const timing = ({ i, j, name }) => {
    const needed = (i ? customers[i - 1].duration : 0) + hours(i, j);
    if (j === 0) return `t_${i} ${term(BIG, name)} <= ${10 - needed + BIG + 1e-7}`;
    return `t_${j} ${i ? `- t_${i}` : ""} ${term(-BIG, name)} >= ${needed - BIG - 1e-7}`;
  };
  const model = [
    "Maximize",
    arcs.map(({ i, j, name }) => term((j ? prize[j - 1] : 0) - costPerHour * hours(i, j), name)).join(" "),
    "Subject To",
    ...places.map((j) => `${entering(j)} <= 1`),
    ...places.map(
      (j) =>
        `${entering(j)} ${others(j)
          .map((k) => term(-1, `x_${j}_${k}`))
          .join(" ")} = 0`,
    ),
    ...arcs.map(timing),
    "Bounds",
    ...customers.map(({ windows: [{ from, to }] }, k) => `${from} <= t_${k + 1} <= ${to}`),
    "Binaries",
    arcs.map(({ name }) => name).join(" "),
    "End",
  ];
  return highs.solve(model.join("\n"), { mip_rel_gap: 0 }).ObjectiveValue;
}

test.each(seeds(5))("labelling finds the best priced tour of the arc-and-time program: seed %i", (seed) => {
  const random = new Random(seed);
  const problem = oneRepProblem(random);
  const byCustomer = problem.customers.map(() => random.below(300));
  const found = pricing(problem).best({ byCustomer }, 0);
  const prize = problem.customers.map(({ profit }, k) => profit - byCustomer[k]);
  expect(found.isProved).toBe(true);
  expect(found.best).toBeCloseTo(bestTourByMip(problem, prize), 3);
});
