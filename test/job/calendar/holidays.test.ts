import { expect, test } from "vitest";
import { addHolidays } from "../../../src/job/calendar/add-holidays";
import { countryOfMost } from "../../../src/job/calendar/country";
import { missingHolidays } from "../../../src/job/calendar/missing-holidays";
import { publicHolidays } from "../../../src/job/calendar/public-holidays";
import { parseDate } from "../../../src/sheets/read/values/date";
import { file } from "../geo/support";
import { context, entriesOf, read, teamWorkbook } from "./support";

const CHRISTMAS = "2026-12-21";

test("Christmas Day is pointed out, and is off once the holidays are added", async () => {
  const workbook = await teamWorkbook();
  const before = await read(workbook, CHRISTMAS);
  expect(before.problem.reps[0].days).toBeUndefined();
  expect(await missingHolidays(before, "en")).toEqual([
    expect.stringMatching(/25.* is a public holiday \(Christmas Day, Germany\), but is planned as a working day/),
  ]);
  await addHolidays(workbook, {}, context(CHRISTMAS));
  expect(await entriesOf(workbook)).toEqual([
    "Christmas Day All 2026-12-25",
    "New Year’s Day All 2027-01-01",
    "Good Friday All 2027-03-26",
    "Easter Monday All 2027-03-29",
    "Ascension Day All 2027-05-06",
    "Whit Monday All 2027-05-17",
  ]);
  const after = await read(workbook, CHRISTMAS);
  expect(after.origins.reps.get("R2")).toEqual([{ rule: "holiday", days: [5], name: "Christmas Day" }]);
  expect(await missingHolidays(after, "en")).toEqual([]);
  expect(await addHolidays(workbook, {}, context(CHRISTMAS, "de"))).toMatchObject({ hasWritten: false });
});

test("a region adds its own for the reps who work there", async () => {
  const workbook = await teamWorkbook();
  await addHolidays(workbook, {}, context(CHRISTMAS, "de"));
  await addHolidays(workbook, { country: "Deutschland", region: "Bayern", reps: ["Bo"] }, context(CHRISTMAS, "de"));
  expect((await entriesOf(workbook, "Kalender")).slice(6)).toEqual([
    "Heilige Drei Könige Bo 2027-01-06",
    "Fronleichnam Bo 2027-05-27",
    "Allerheiligen Bo 2027-11-01",
  ]);
  await expect(addHolidays(workbook, { region: "XY" }, context())).rejects.toThrow("BY (Bayern)");
  await expect(addHolidays(workbook, { country: "Atlantis" }, context())).rejects.toThrow("No public holidays");
});

test.each([
  [file("Settings.csv", "Setting,Value", "Warn of public holidays,no"), 0],
  [file("Settings.csv", "Setting,Value", "Days,4"), 0],
  [file("Calendar.csv", "Calendar entry,Rep,Date", "Closed,All,2026-12-25"), 0],
  [file("Calendar.csv", "Calendar entry,Rep,Date", "Leave,Ada,2026-12-25"), 1],
])("a workbook that has settled the day hears nothing: case %#", async (sheet, count) => {
  expect(await missingHolidays(await read(await teamWorkbook(sheet), CHRISTMAS), "en")).toHaveLength(count);
});

test("a holiday may be a substitute, half a day or several", async () => {
  const between = (country, first, last) => publicHolidays({ country }, [parseDate(first), parseDate(last)], "en");
  expect(await between("GB", "2027-12-27", "2027-12-31")).toHaveLength(2);
  expect(await between("IS", "2027-12-24", "2027-12-24")).toMatchObject([{ from: 13 }]);
  expect(await between("TR", "2027-03-10", "2027-03-10")).toMatchObject([
    { date: parseDate("2027-03-09"), lastDate: parseDate("2027-03-11") },
  ]);
});

test("the country is that of most customers", async () => {
  const at = (...points): any => points.map(([lat, lon]) => ({ lat, lon }));
  expect(await countryOfMost(at([47.8, 13.05], [48.2, 16.37], [48.14, 11.58]))).toBe("AT");
  expect(await countryOfMost([{ address: { country: "Schweiz" } }] as any)).toBe("CH");
  expect(await countryOfMost([{ x: 1, y: 2 }] as any)).toBeUndefined();
});
