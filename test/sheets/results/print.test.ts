import { expect, it } from "vitest";
import { Book, PROBLEM, resultOf } from "./support";

const LONG = "Everest Pharmacy at the Health Centre in Chorley Old Road";

function printed(index, name, language = "en") {
  const problem = { ...PROBLEM, customers: PROBLEM.customers.map((each) => ({ ...each, name: name ?? each.name })) };
  const notVisited = [{ customer: "F", label: "Too far", text: `${LONG}. ${LONG}.` }];
  const context = { problem, language, ...(name && { notVisited, currentReps: new Map([["A", "Sarah Whitfield"]]) }) };
  const { rows, columnWidths, print } = new Book().save(resultOf({ problem }), context).changes.sheets[index];
  const characters = columnWidths.slice(0, print.columnCount).reduce((total, width) => total + width + 5 / 7, 0);
  // A4 between margins of half an inch. A digit of Calibri 11 takes 5.6 points.
  const points = (11 * (print.orientation === "portrait" ? 523 : 770)) / (5.6 * characters);
  const headers = rows[print.repeatRow].map(({ value }) => value);
  return { points, last: headers[print.columnCount - 1], rest: headers.slice(print.columnCount) };
}

it.each([1, 2])("prints all of table %i where it stays legible", (index) => {
  const { points, rest } = printed(index);
  expect(points).toBeGreaterThan(9);
  expect(rest).toEqual([]);
});

it.each([
  [1, "en", "End"],
  [1, "de", "Ende"],
  [2, "en", "Why not visited"],
])("leaves the last columns of a wide table %i off the paper, in %s", (index, language, header) => {
  const { points, last } = printed(index, LONG, language);
  expect(points).toBeGreaterThan(9);
  expect(last).toBe(header);
});
