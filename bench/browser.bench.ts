// `npm run bench:browser`: the pane in Chromium against Node at equal time. It reports figures and sets no limits,
// and runs under vitest only because the simulated Excel does. `-- -t opening` measures the start alone.
import { test } from "vitest";
import { inspect } from "../src/job/open";
import { problemOf } from "../src/job/outcome";
import { createSolver } from "../src/solver/node";
import { paneOn, type Pane } from "../test/e2e/support/pane";
import { crowd } from "../test/e2e/support/workbooks";
import { SimulatedExcel } from "../test/host/simulated-excel";

const CASES = [
  { customers: 500, reps: 8, seconds: 15 },
  { customers: 5000, reps: 80, seconds: 30 },
];

function week(customers: number, reps: number, seconds: number) {
  const workbook = crowd(customers, reps);
  workbook.grids[2].values[1][1] = seconds;
  return workbook;
}

/** Plain selectors, because finding a button by its role would itself block a large page. */
const primaryShows = ({ page }: Pane, text: string) =>
  page.waitForFunction((label) => document.querySelector("footer > button")?.textContent?.includes(label), text, {
    polling: 20,
  });

const pressPrimary = ({ page }: Pane) =>
  page.evaluate(() => document.querySelector<HTMLElement>("footer > button")?.click());

/** The longest task of the page between two times of its clock, or 0 if none took 50 ms. */
const longestTask = ({ page }: Pane, from: number, to: number) =>
  page.evaluate(
    ([begin, end]) => {
      const observer = new PerformanceObserver(() => undefined);
      observer.observe({ type: "longtask", buffered: true });
      const tasks = observer.takeRecords().filter(({ startTime }) => startTime >= begin && startTime < end);
      return Math.max(0, ...tasks.map((task) => task.duration));
    },
    [from, to],
  );

/** Opens the pane on this Excel, and says when the blue button came and how long the page was blocked until then. */
async function opening(excel: SimulatedExcel) {
  const watch = `new MutationObserver(() => document.querySelector("footer") && (window.usableAt ??= performance.now()))
    .observe(document, { childList: true, subtree: true })`;
  const pane = await paneOn(excel, { prepare: (page) => page.addInitScript(watch) });
  // Looking sooner would be a task of its own.
  await new Promise((resolve) => setTimeout(resolve, 2000));
  const usableAt = (await (await pane.page.waitForFunction("window.usableAt")).jsonValue()) as number;
  const longest = await longestTask(pane, 0, usableAt + 1000);
  await pane.page.context().close();
  return { usableAt: Math.round(usableAt), longest };
}

const OPENINGS = 5;

async function medianOpening(excel: SimulatedExcel) {
  const all: Awaited<ReturnType<typeof opening>>[] = [];
  while (all.length < OPENINGS) all.push(await opening(excel));
  const median = (figures: number[]) => figures.sort((a, b) => a - b)[OPENINGS >> 1];
  return {
    "usable after, ms": median(all.map(({ usableAt }) => usableAt)),
    "longest task, ms": median(all.map(({ longest }) => longest)),
    "longest of all, ms": Math.max(...all.map(({ longest }) => longest)),
  };
}

test.each(CASES)("opening $customers customers", async ({ customers, reps }) => {
  const workbook = week(customers, reps, 3);
  const excel = new SimulatedExcel().load(workbook);
  const pane = await paneOn(excel);
  await pane.optimize();
  await pane.page.context().close();
  console.table({
    "without a plan": await medianOpening(new SimulatedExcel().load(workbook)),
    "with a plan": await medianOpening(new SimulatedExcel().load(excel.data())),
  });
});

const pageClock = ({ page }: Pane) => page.evaluate(() => performance.now());

test.each(CASES)("$customers customers for $seconds s", async ({ customers, reps, seconds }) => {
  const workbook = week(customers, reps, seconds);
  const solver = createSolver();
  const inNode = await solver.solve(problemOf(inspect(workbook, { language: "en" })), { timeLimit: seconds });
  solver.dispose();

  const pane = await paneOn(new SimulatedExcel().load(workbook));
  await primaryShows(pane, "Optimize week");
  await pane.page.waitForTimeout(3000);
  const opened = await pageClock(pane);
  await pressPrimary(pane);
  await primaryShows(pane, "Writing");
  const solved = await pageClock(pane);
  await primaryShows(pane, "Hand out");
  const written = await pageClock(pane);
  const inChromium = Number((await pane.figure("Margin")).replaceAll(",", ""));

  await pane.page.evaluate(() => document.querySelector<HTMLElement>("footer > div > button")?.click());
  await pane.page.waitForTimeout(8000);
  const stoppedAt = performance.now();
  await pressPrimary(pane);
  await primaryShows(pane, "Writing");
  const stopping = Math.round(performance.now() - stoppedAt);
  const [solving, writing] = [await longestTask(pane, opened, solved), await longestTask(pane, solved, written)];
  console.table({
    "Node's value": Math.round(inNode.value ?? NaN),
    "Chromium's value": inChromium,
    "difference, %": Number((100 * (inChromium / (inNode.value ?? NaN) - 1)).toFixed(2)),
    "Stop obeyed after, ms": stopping,
    "longest task while solving, ms": solving,
    "while writing, ms": writing,
  });
});
