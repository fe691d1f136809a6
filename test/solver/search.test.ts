// The quality of the search alone, on a budget of attempts.
import { expect, test } from "vitest";
import { crowdedWeek } from "../oracle/crowded-week";
import { solveOnBudget } from "./helpers";

/**
 * By seed: the best value of runs with up to 300,000 attempts. On the test's budget, a search that accepts no worse plan
 * stays more than 2% below them on average.
 */
const BEST_KNOWN = { 2: 19327.27, 3: 19299.91, 5: 20464.29, 6: 16749.31, 8: 19382.64, 10: 17119.74 };

test.each([
  ["as a whole", {}],
  ["region by region", { largestWhole: 0 }],
])("searching %s comes within 1.3 percent of the best known plans, on average", async (_, tuning) => {
  const shortfalls = [];
  for (const [seed, best] of Object.entries(BEST_KNOWN)) {
    const { value } = await solveOnBudget(crowdedWeek(Number(seed)), { attempts: 50_000, searchOnly: true, tuning });
    shortfalls.push(1 - value / best);
  }
  const mean = shortfalls.reduce((sum, shortfall) => sum + shortfall) / shortfalls.length;
  expect(mean, shortfalls.map((shortfall) => shortfall.toFixed(4)).join(" ")).toBeLessThan(0.013);
});

test("a budget of attempts gives the same plan each time", async () => {
  const search = () => solveOnBudget(crowdedWeek(1), { attempts: 1000, searchOnly: true });
  expect(await search()).toEqual(await search());
});
