import { expect, test } from "vitest";
import { openPane } from "./support/pane";
import { textOn } from "./support/sheets";
import { tableOf, team } from "./support/workbooks";

test("a rep's calendar shows in the timeline and the sheets, and a locked tour follows it", async () => {
  const workbook = team({ settings: { Days: 2, "Week of": "2027-01-11" } });
  const entries = [
    { "Calendar entry": "Review", Rep: "R1", Date: "2027-01-11", From: "14:00", To: "15:00", Place: "Head office" },
    { "Calendar entry": "Team call", Rep: "R1", Date: "2027-01-11", From: "10:30", To: "11:00", Place: null },
    { "Calendar entry": "Leave", Rep: "R1", Date: "2027-01-12", From: null, To: null, Place: null },
  ];
  workbook.grids.push(
    { name: "Calendar", values: tableOf(entries) },
    { name: "Places", values: tableOf([{ "Other place": "Head office", X: 15, Y: 0 }]) },
  );
  const pane = await openPane({ workbook });
  const { excel } = pane;
  await pane.sees("Team call · Anna · Mon 10:30–11:00");
  await pane.optimize();
  await pane.tab("Tours");
  await pane.press(/^Anna, Mon: 2 visits, .*Team call, Review/);
  await pane.sees("Team call until 11:00");
  await pane.sees("Leave");
  expect(await pane.page.getByRole("button", { name: /^Change the visit/ }).count()).toBe(2);
  await pane.expectAccessible();
  expect(textOn(excel, "Agenda")).toContain("Review\nHead office");
  expect(textOn(excel, "Assignments")).not.toContain("Review");

  await pane.press("Lock tour");
  await pane.optimize("Optimize the rest");
  excel.type("Calendar!D2", "14:30");
  await pane.sees("inputs have changed");
  await pane.optimize("Optimize the rest");
  expect(excel.table("FieldweekTours")[2]).toMatchObject({
    Name: "Review",
    Lock: "tour",
    Start: expect.closeTo(14.5 / 24),
    Calendar: "Meeting: Head office",
  });
});
