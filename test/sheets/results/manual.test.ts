import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { JOB_TEXTS, TEXTS } from "../../../src/i18n/texts";
import { parseDay, parseLocks } from "../../../src/sheets/results/tours/cell-values";
import { Book } from "./support";

const rows = readFileSync("docs/results.md", "utf8")
  .split("\n")
  .filter((line) => line.startsWith("|"))
  .map((line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );

const examplesIn = (cell: string) => [...cell.matchAll(/`(.*?)`/g)].map(([, example]) => example);

it("names every column of Tours and every status", () => {
  const named = rows.flatMap(([first]) => first.split(", "));
  const words = [...Object.values(TEXTS.en.toursSheet.header), ...Object.values(JOB_TEXTS.en.summary.statuses)];
  expect(words.filter((word) => !named.includes(word))).toEqual([]);
});

it("gives the cells of the Summary's figures", () => {
  const { values } = Book.with().sheet("Summary");
  const cells = rows.filter(([cell]) => /^B\d+$/.test(cell));
  expect(cells.map(([cell]) => values[Number(cell.slice(1)) - 1][0])).toEqual(["Value", "Bound", "Gap", "Status"]);
});

it("gives days and locks that the Tours sheet understands", () => {
  const days = examplesIn(rows.find(([task]) => task === "Move a visit")![1]);
  expect(days.map((day) => parseDay(day, false))).toEqual([2, 2, 2, 9]);
  const locks = rows.filter(([first]) => first.startsWith("`")).map(([en, de]) => examplesIn(en + de));
  expect(locks.map((words) => words.flatMap(parseLocks))).toEqual(
    ["visit", "confirmed", "tour", "day"].map((kind) => [kind, kind]),
  );
});
