import { expect, test } from "vitest";
import { eventually, openPane } from "./support/pane";

const workbook = () => ({
  grids: [
    {
      name: "Customers",
      values: [
        ["Name", "Latitude", "Longitude", "Profit", "Duration (min)", "Field_17", "Next visit"],
        ["Alder Cafe", 52.05, 9, 200, 30, "Mo-Fr 10:00-12:00", "2027-01-13"],
        ["Birch Bar", 52.06, 9, 200, 30, "Mo-Fr 19:00-23:00", "2027-01-14"],
      ],
    },
    {
      name: "Reps",
      values: [
        ["Name", "Latitude", "Longitude"],
        ["Ann", 52, 9],
      ],
    },
    {
      name: "Settings",
      values: [
        ["Setting", "Value"],
        ["Use classes", "No"],
        ["Speed (km/h)", 60],
        ["Week of", "2027-01-11"],
      ],
    },
  ],
  names: [],
  date1904: false,
});

test("a column that looks like a rule is asked about, and the answers are kept", async () => {
  const pane = await openPane({ workbook: workbook() });
  await pane.sees("2 questions about your columns");
  await pane.expectAccessible();
  const settings = () => Object.fromEntries(pane.sheet("Settings").map((row) => row.slice(0, 2)));

  await pane.press("Use as Opening hours");
  await pane.sees("1 question about your columns");
  await pane.press("Ignore it");
  await eventually(() => settings()["Ignore in customers: Next visit"]).toBe("Yes");
  await pane.optimize();
  const tours = pane.sheet("Tours").flat();
  expect([tours.includes("Alder Cafe"), tours.includes("Birch Bar")]).toEqual([true, false]);
});
