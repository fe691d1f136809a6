import { expect, it } from "vitest";
import { sheetsOf, workbook } from "../sheets/read/support";
import { eventually, openPane } from "./support/pane";

// The rep reaches Acme at 10:25, after its window.
const customers = [
  { Name: "Near", Earliest: 13, Latest: 16 },
  { Name: "Acme", Latitude: 55.3, Profit: 900, Earliest: 8, Latest: 10 },
];

it(
  "finds improvements, shows one beside the plan, and changes the inputs only on Apply",
  { timeout: 300_000 },
  async () => {
    const pane = await openPane({ workbook: workbook(sheetsOf({ customers, settings: { Days: 2 } })) });
    const inputs = pane.sheet("Customers");
    await pane.optimize();
    await pane.tab("More");
    await pane.press(/^Advice/);
    await pane.press("Find improvements");
    expect(await pane.button("Does Fieldweek work here?").count()).toBe(0);
    const tryIt = pane.button(/^Try it: Ask Acme to let a visit start 8:00–10:30/);
    await tryIt.waitFor();
    await eventually(() => pane.excel.sheetNames()).toContain("Advice");
    await pane.expectAccessible();

    await tryIt.click();
    await pane.sees("10:25 · Acme (new)");
    await pane.sees("Latest: 10 → 10.5");
    await pane.expectAccessible();
    expect(pane.sheet("Customers")).toEqual(inputs);

    await pane.press("Apply");
    await pane.page.getByRole("dialog").getByRole("button", { name: "Apply" }).click();
    await pane.sees("The change is applied");
    expect(pane.sheet("Customers")[2].at(-1)).toBe(10.5);
    expect(pane.sheet("Tours").flat()).toContain("Acme");
    expect(pane.sheet("Advice").flat()).toContain("Wider window");
  },
);
