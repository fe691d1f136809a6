import { expect, test } from "vitest";
import { matching } from "../../src/taskpane/common/name-search";

test("the branches of a chain are told apart by any words of their address", () => {
  const branches = [
    { customer: "7", name: "Müller", address: "Hauptstraße 1, 24103 Kiel" },
    { customer: "8", name: "Müller", address: "Markt 3, 23552 Lübeck" },
    { customer: "9", name: "Meier" },
  ];
  const found = (query: string) => matching(branches, query).map(({ customer }) => customer);
  expect(["muller", "lubeck MÜLLER", "24103", "9", "undefined"].map(found)).toEqual([
    ["7", "8"],
    ["8"],
    ["7"],
    ["9"],
    [],
  ]);
});
