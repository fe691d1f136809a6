// A plan without money rests on points and a cost per hour that the user never gave. None of it may show.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openFiles } from "../../src/files/file-workbook";
import { formatFor } from "../../src/i18n/format";
import { gapTexts } from "../../src/model/gap-text";
import { indexProblem } from "../../src/model/indexed";
import { schedulePlan } from "../../src/model/schedule";
import { isResultSheet } from "../../src/sheets/recognise";
import { problemOf, read } from "../sheets/read/support";
import { fieldweek, folderWith } from "./fieldweek";

// Alder and Birch want the same hour, so one of them is left out.
const CUSTOMERS = `Name,X,Y,Class,Duration (min),Earliest,Latest,Current rep
Alder,10,0,A,60,9:00,9:15,Anna
Birch,15,0,C,60,9:30,9:45,Anna
Cedar,20,0,B,60,13:00,14:00,Anna`;

test.each(["en", "de"])("sheets, summary and advice show none of it (%s)", async (language) => {
  const path = folderWith({
    "Customers.csv": CUSTOMERS,
    "Reps.csv": "Name,X,Y,From,To\nAnna,0,0,8:00,17:00",
    "Settings.csv": "Setting,Value\nPlan by,class\nDays,1\nHours per unit,0.05\nCost per hour,1000000",
  });
  const [book, options] = [path("plan.xlsx"), ["--language", language, "--time-limit", "300"]];
  const inputs = ["Customers.csv", "Reps.csv", "Settings.csv"].map(path);
  const runs = [
    await fieldweek("solve", ...inputs, "--out", book, ...options),
    await fieldweek("solve", book, "--set", "Days=2", ...options),
    await fieldweek("advise", book, "--out", book, ...options),
  ];
  expect(runs.map(({ status }) => status)).toEqual([0, 0, 0]);
  const { grids } = await (await openFiles([{ name: book, bytes: readFileSync(book) }])).read();
  const cells = grids.filter(isResultSheet).flatMap(({ values }) => values.flat());
  const lines = runs.flatMap(({ out, error }) => (out + error).replaceAll(path(), "").split("\n"));

  // With that cost per hour, every amount has at least six digits.
  const isAmount = (shown) => (typeof shown === "number" ? Math.abs(shown) >= 1e5 : /\d{3}[.,]?\d{3}/.test(shown));
  expect([...cells, ...lines].filter((shown) => isAmount(shown) && !/^https/.test(shown))).toEqual([]);
  if (language === "de") return;
  expect([...cells, ...lines].filter((shown) => /margin|steering|earn/i.test(shown))).toEqual([]);
  expect(runs[0].out).toMatch(/Customers visited +2 of 3/);
  expect(runs[0].out).toContain("within today's territories makes 2 visits, with 2 h of driving.");
  expect(runs[2].out).toMatch(/\+1 visit, \+0 min driving +Ask Birch/);
  expect(cells).toContain("+1 visit, +0 min driving");
});

test("an open gap is a share of the driving, or of the whole where visits are missing", () => {
  const customers = [{ Latitude: 54.8 }, { Latitude: 54.8 }];
  const problem = problemOf(read({ customers, settings: { "Plan by": "visits" } }));
  const claim = (stops, gap) => {
    const { tours, value } = schedulePlan(indexProblem(problem), [{ rep: "R1", day: 1, stops }]);
    return gapTexts(problem, formatFor("en"))({ tours, value, bound: value + gap }).claim;
  };
  expect(claim(["C1", "C2"], 7.5)).toMatch(
    /^No plan whose visits count as much can save more than 7% of the driving \(1[01] min\)\.$/,
  );
  expect(claim(["C1"], 480)).toBe("This plan is within 33.1% of the best plan.");
  expect(claim(["C1"], 1080)).toBe("The bound is still too far off to say how good this plan is.");
});
