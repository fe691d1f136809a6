import { expect, test } from "vitest";
import { ACCOUNTS, CLASSES, crmExport, POSTCODES } from "./support/crm-export";
import { eventually, openPane, paneOn } from "./support/pane";
import { team } from "./support/workbooks";

const settingsOf = (pane) => Object.fromEntries(pane.sheet("Settings").map((row) => row.slice(0, 2)));

test("a CRM export gets its first plan in three actions, and keeps its cells", async () => {
  const pane = await openPane({ workbook: crmExport() });
  await pane.sees("Value of a visit = 0.34 × Annual Revenue (£) × Margin % ÷ visits a year.");
  await pane.sees('The factor 0.34 is the setting "Sales response"');
  await pane.sees("weekly · 2 weeks · monthly");
  await pane.sees("Shown to the reps with each visit: Phone");
  await pane.expectAccessible();

  await pane.offers("Set up");
  const table = { name: "GB.csv", mimeType: "text/csv", buffer: Buffer.from(POSTCODES) };
  await pane.page.locator("main input[type=file]").setInputFiles(table);
  await pane.sees("Coordinates found for 7 of 7 rows");
  expect(pane.sheet("CRM export")[3]).toHaveLength(ACCOUNTS[3].length);
  await pane.press("Set up");
  await pane.optimize();
  await pane.sees("This plan assumes");
  await pane.press("That is right");
  await pane.page.getByText("This plan assumes").waitFor({ state: "detached" });

  const kept = pane.sheet("CRM export").map((row, index) => row.slice(0, ACCOUNTS[index].length));
  expect(kept.map((row) => row.map((cell) => cell || null))).toEqual(ACCOUNTS);
  expect(settingsOf(pane)).toMatchObject({ "Plan by": "Revenue", "Use classes": "Yes" });
  const tours = pane.sheet("Tours").flat();
  for (const [, name] of ACCOUNTS.slice(4, -1)) expect(tours).toContain(name);

  await pane.tab("Data");
  await pane.press("Settings");
  await pane.page.getByLabel("Use classes").selectOption({ label: "No" });
  await pane.page.getByLabel("Plan by").selectOption({ label: "Number of visits" });
  await eventually(() => settingsOf(pane)).toMatchObject({ "Plan by": "Visits", "Use classes": "No" });
});

test("an older workbook is offered the recommended settings once, and plans as before if they are declined", async () => {
  const workbook = team();
  workbook.grids.push({ name: "Classes", values: CLASSES });
  const pane = await openPane({ workbook });
  await pane.press("Keep as it is");
  await eventually(() => settingsOf(pane)["Use classes"]).toBe("No");

  const reopened = await paneOn(pane.excel);
  await reopened.optimize();
  expect(await reopened.figure("Margin")).toBe("840");
  expect(await reopened.button("Keep as it is").count()).toBe(0);
});

test("a list without money shows visits and driving, and no amount", async () => {
  const pane = await openPane({ workbook: team({ settings: { "Plan by": "Visits", "Cost per hour": 1_000_000 } }) });
  await pane.optimize();
  expect([await pane.figure("Visits"), await pane.figure("Driving")]).toEqual(["3", "6 h"]);
  await pane.tab("Tours");
  await pane.page
    .getByRole("button", { name: /Anna.*Mon/ })
    .first()
    .click();
  await pane.sees("Alder");
  expect(await pane.page.locator("body").innerText()).not.toMatch(/\d{3},\d{3}|Earns|Steering/);
});
