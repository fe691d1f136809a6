import { expect, test } from "vitest";
import { comingMonday, mondayOf } from "../../src/taskpane/common/mondays";

test("a date belongs to the week that began on the Monday before it", () => {
  expect(["2027-01-11", "2027-01-17", "2027-01-01"].map(mondayOf)).toEqual(["2027-01-11", "2027-01-11", "2026-12-28"]);
});

test("a date that is still being typed has no week", () => {
  expect(["", "0020-01-11"].map(mondayOf)).toEqual([undefined, undefined]);
});

test("the week to plan starts today on a Monday, and otherwise next Monday", () => {
  expect(["2027-01-11", "2027-01-12", "2027-01-17"].map(comingMonday)).toEqual([
    "2027-01-11",
    "2027-01-18",
    "2027-01-18",
  ]);
});
