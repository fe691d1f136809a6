import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openFiles } from "../../src/files/file-workbook";
import { event, icsText } from "../job/calendar/support";
import { cellsOf, typeInto } from "../job/geo/support";
import { fieldweek, folderWith } from "./fieldweek";

const FILES = {
  "customers.csv":
    "Name,Latitude,Longitude,Profit,Duration (min),Visit days\nThursday,54.3,10.1,200,30,Th\nFriday,54.3,10.1,200,30,Fr",
  "reps.csv": "Name,Latitude,Longitude\nAda,54.2,10",
  "settings.csv": "Setting,Value\nWeek of,2026-12-21",
  "ada.ics": icsText(event("Dentist", ":20261224T070000", ":20261224T150000")),
};

const stopsOf = ({ out }) =>
  JSON.parse(out).tours.flatMap(({ stops }) => stops.map(({ customer, start }) => [customer, start]));

test("holidays and a calendar file shape the plan, and a lock that collides is named", async () => {
  const path = folderWith(FILES);
  const [lists, plan] = [["customers.csv", "reps.csv", "settings.csv"].map((name) => path(name)), path("plan.xlsx")];
  const solve = (...args) => fieldweek("solve", ...args, "--json", "--threads", "1", "--time-limit", "300");
  const first = await solve(...lists);
  expect(stopsOf(first)).toHaveLength(2);
  expect(first.error).toMatch(/Warning: .* is a public holiday \(Christmas Day, Germany\).*fieldweek holidays/);

  expect(await fieldweek("holidays", ...lists, "--out", plan)).toMatchObject({
    status: 0,
    out: expect.stringContaining("6 entries"),
  });
  expect(await fieldweek("calendar", plan, path("ada.ics"), "--out", plan)).toMatchObject({
    status: 0,
    out: expect.stringContaining("1 entry"),
  });
  const second = await solve(plan, "--out", plan);
  expect(stopsOf(second)).toEqual([["Thursday", expect.toSatisfy((start) => start >= 15)]]);
  expect(second.error).not.toContain("Warning");

  const workbook = await openFiles([{ name: plan, bytes: readFileSync(plan) }]);
  const tours = await cellsOf(workbook, "Tours");
  const row = tours.findIndex((cells) => cells.includes("Ada") && cells.includes("Thursday"));
  await typeInto(workbook, "Tours", row, tours.find((cells) => cells.includes("Lock")).indexOf("Lock"), "Visit");
  await typeInto(workbook, "Calendar", 11, 0, "Ill", "Ada", "2026-12-24");
  writeFileSync(plan, workbook.bytes());
  expect((await fieldweek("check", plan)).error).toContain(
    'The locked visit of Ada to "Thursday" collides with "Ill" in Calendar!A12.',
  );
}, 600_000);

test("a calendar file and a place to write are asked for", async () => {
  const path = folderWith(FILES);
  expect(await fieldweek("calendar", path("reps.csv"), "--out", path("a.xlsx"))).toMatchObject({
    status: 2,
    error: expect.stringContaining("at least one calendar file"),
  });
  expect(await fieldweek("holidays", path("reps.csv"))).toMatchObject({
    status: 2,
    error: expect.stringContaining("--out"),
  });
  expect(await fieldweek("holidays", path("reps.csv"), "--region", "XY", "--out", path("a.xlsx"))).toMatchObject({
    status: 2,
    error: expect.stringContaining("not a region of DE"),
  });
});
