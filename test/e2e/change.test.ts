import { expect, test } from "vitest";
import { eventually, openPane, type Pane } from "./support/pane";
import { figureOn, textOn, toursCell, visitsOn } from "./support/sheets";
import { team } from "./support/workbooks";

const changeVisit = (pane: Pane, name: string, item: string) =>
  pane.pick(pane.button(`Change the visit to ${name}`), item);

async function planned(changes?: Parameters<typeof team>[0]) {
  const pane = await openPane({ workbook: team(changes) });
  await pane.optimize();
  await pane.tab("Tours");
  return pane;
}

test("visits are reordered, dropped, added and moved in the pane, and Check plan writes the outcome", async () => {
  const pane = await planned();
  const { page, excel } = pane;
  await pane.press(/^Anna, Mon: 2 visits, 8:00–14:00/);
  await pane.press(/^Birch/);
  await eventually(() => excel.selection).toBe(toursCell(excel, "C2", "Rep"));
  await pane.expectAccessible();

  await changeVisit(pane, "Birch", "One stop earlier");
  await pane.sees("Alder is reached at 13:00; the visit must start by 10:00.");
  await pane.sees("1 rule broken");
  await pane.press("Undo");
  await pane.sees("This plan is optimal");

  await changeVisit(pane, "Birch", "Drop the visit");
  await pane.sees("Margin 660 (−180)");
  await pane.press("Add a visit…");
  await page.getByRole("searchbox").fill("bir");
  await pane.expectAccessible();
  await pane.press("Birch 11:00 · Earns 200. Costs 20. 2 h more driving.");
  await pane.sees(/^Margin 840$/);

  await changeVisit(pane, "Birch", "Move to another tour…");
  await pane.sees("No other tour can take it");
  await page.getByRole("dialog").getByLabel("Rep").selectOption({ label: "Ben" });
  await pane.sees(/Costs 120\. 12 h more driving\..*Birch is reached at 17:00/);
  await pane.press("Move");
  await pane.sees("Margin 720 (−120)");
  expect(visitsOn(excel)).toEqual(["R1 Mon C1", "R1 Mon C2", "R2 Mon C3"]);
  await pane.optimize("Check plan", "Optimize week");
  expect(visitsOn(excel)).toEqual(["R1 Mon C1", "R2 Mon C3", "R2 Mon C2"]);
  expect(["Value", "Status"].map((label) => figureOn(pane.sheet("Summary"), label))).toEqual([720, "Breaks rules"]);
  expect(textOn(excel, "Summary")).toContain("Birch is reached at 17:00; the visit must start by 14:00.");
});

test("a visit is dragged to another rep, moved to the cheapest day, and given a time", async () => {
  const open = { Earliest: "8:00", Latest: "16:00" };
  const rows = {
    Alder: { "Visit days": "Mo" },
    Birch: { ...open, X: 30 },
    Cedar: { X: 55, "Visit days": "Tu" },
    Ben: { X: 60 },
  };
  const pane = await planned({ rows: { ...rows, Elm: { X: 500 } }, settings: { Days: 2 } });
  const { page, excel } = pane;
  await pane.press(/^Anna, Mon: 2 visits/);
  await pane.button(/^Birch/).hover();
  await page.mouse.down();
  await page.mouse.move(100, 100);
  await pane.sees("Move Birch");
  await pane.button(/^Ben, Tue/).hover();
  await pane.sees("Ben, Tuesday, 12:30. Costs 10. 1 h more driving.");
  await page.mouse.up();
  await pane.sees("Margin 820 (−10)");

  await changeVisit(pane, "Birch", "Move to another tour…");
  await page.getByRole("radio", { name: /^Monday.*Anna Saves 10\. 1 h less driving/, checked: true }).waitFor();
  expect(await page.getByRole("radio").count()).toBe(4);
  await pane.expectAccessible();
  await pane.press("Move");
  await pane.sees(/^Margin 830$/);

  await changeVisit(pane, "Birch", "Set the time…");
  await page.locator("[role=dialog] input:focus").waitFor();
  await page.keyboard.type("soon");
  await pane.sees("Type a time such as 9:30");
  await page.getByLabel("Time", { exact: true }).fill("1230");
  await pane.sees("Starts at 12:30.");
  await page.keyboard.press("Enter");
  await pane.optimize("Check plan");
  expect(excel.table("FieldweekTours")[1]).toMatchObject({
    Customer: "C2",
    Lock: "confirmed",
    Start: expect.closeTo(12.5 / 24),
  });
});

test("a visit that is carried to a full day swaps with one there, and no visit is lost", async () => {
  const long = { "Duration (min)": 240, Earliest: "8:00", Latest: "16:00" };
  const rows = { Alder: { ...long, Street: "Mill Lane" }, Birch: long, Cedar: { X: 500 }, Elm: { X: 500 } };
  const pane = await planned({ rows: { ...rows, Ben: { X: 300 } }, settings: { Days: 2 } });
  const before = visitsOn(pane.excel);
  const [day, other] = before[0].endsWith("C1") ? ["Mon", "Tue"] : ["Tue", "Mon"];
  await pane.press(new RegExp(`^Anna, ${day}`));
  await pane.press("Carry Alder to another day");
  await pane.sees("swap · +0 min");
  await pane.press(new RegExp(`^Anna, ${other}`));
  await pane.sees("Costs nothing. Swaps tours with Birch.");
  await pane.press("Move");
  await pane.sees("Mill Lane");
  await pane.optimize("Check plan");
  expect(visitsOn(pane.excel).sort()).toEqual([`R1 ${day} C2`, `R1 ${other} C1`].sort());
});

test("an edit on the Tours sheet is checked, a lock holds, and the next run lists what changed", async () => {
  const pane = await planned({ settings: { Days: 2 } });
  const { excel } = pane;
  const [{ Day: usualDay }] = excel.table("FieldweekTours");
  const otherDay = usualDay === "Mon" ? "Tue" : "Mon";
  excel.type(toursCell(excel, "C2", "Day"), otherDay);
  await pane.sees("The Tours sheet was edited.");
  await pane.optimize("Check plan");
  await pane.sees("This plan was checked and keeps every rule.");
  expect([await pane.figure("Margin"), figureOn(pane.sheet("Summary"), "Bound")]).toEqual(["820", 840]);

  await pane.press(new RegExp(`^Anna, ${otherDay}`));
  await changeVisit(pane, "Birch", "Lock rep and day");
  await pane.optimize("Optimize the rest");
  await pane.sees("This plan is optimal under your locks.");
  expect(visitsOn(excel).slice(0, 2)).toEqual([`R1 ${otherDay} C1`, `R1 ${otherDay} C2`]);
  expect(excel.value(toursCell(excel, "C2", "Lock"))).toBe("visit");
  await pane.tab("Plan");
  await pane.press(/^What changed/);
  await pane.sees("The margin went from 820 to 840.");
  await pane.sees(new RegExp(`Alder: moved from Anna, ${usualDay}\\w+ to Anna, ${otherDay}`));
});

test("a locked day stays as it is, and what was typed on the sheet meanwhile is kept in a copy", async () => {
  const pane = await planned();
  const { excel } = pane;
  await pane.press(/^Anna, Mon/);
  await changeVisit(pane, "Birch", "Drop the visit");
  await pane.sees("Margin 660");
  await pane.pick(pane.button("More"), "Lock Monday for all reps");
  await pane.button(/^Ben, Mon.*Locked/).waitFor();
  excel.type(toursCell(excel, "C3", "Rep"), "R1");
  await pane.optimize("Optimize the rest");
  expect(visitsOn(excel)).toEqual(["R1 Mon C1", "R2 Mon C3"]);
  await pane.sees('What you typed on the sheet "Tours" is kept');
});

test("the timeline shows breaks and nights", async () => {
  const Anna = {
    "Break (min)": 30,
    "Break from": "12:00",
    "Break starts by": "13:00",
    "Max nights away": 1,
    "Cost per night": 50,
  };
  const pane = await planned({
    rows: { Anna, Elm: { X: -70, Earliest: "15:00", Latest: "16:00" } },
    settings: { Days: 2 },
  });
  await pane.press(/^Anna, Mon: 1 visit.*Night away/);
  await pane.sees("Break until 12:30");
  await pane.press(/^Anna, Tue/);
  await pane.sees("Leaves after the night near Elm");
});

test("the map zooms and filters, and a click on a stop selects its row", async () => {
  // Birch then lies in the middle of the map.
  const pane = await openPane({
    workbook: team({ rows: { Birch: { X: 30 }, Elm: { X: 45 }, Ben: { X: 60 }, Cedar: { X: 55 } } }),
  });
  await pane.optimize();
  const { page, excel } = pane;
  const map = page.getByRole("application");
  const picture = () => map.locator("canvas").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  await map.click();
  await page.getByRole("region", { name: "Birch" }).waitFor();
  await eventually(() => excel.selection).toBe(toursCell(excel, "C2", "Rep"));

  const whole = await picture();
  await pane.press("Zoom in");
  await eventually(picture).not.toBe(whole);
  await map.press("0");
  await eventually(picture).toBe(whole);
  await page.getByLabel("Rep", { exact: true }).selectOption({ label: "Ben" });
  await eventually(picture).not.toBe(whole);
  await pane.tab("Tours");
  expect(await page.getByRole("tabpanel").getByRole("heading").allInnerTexts()).toEqual(["Ben"]);
});
