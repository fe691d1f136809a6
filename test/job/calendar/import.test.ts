import { describe, expect, test } from "vitest";
import { importCalendars } from "../../../src/job/calendar/import-calendar";
import { cellsOf, file, typeInto } from "../geo/support";
import { context, entriesOf, event, icsText, read, teamWorkbook } from "./support";

const BERLIN = ";TZID=Europe/Berlin:";
const WINDOWS = ";TZID=W. Europe Standard Time:";
const WINDOWS_ZONE = `BEGIN:VTIMEZONE|TZID:W. Europe Standard Time
BEGIN:STANDARD|DTSTART:16011028T030000|RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10|TZOFFSETFROM:+0200|TZOFFSETTO:+0100|END:STANDARD
BEGIN:DAYLIGHT|DTSTART:16010325T020000|RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=3|TZOFFSETFROM:+0100|TZOFFSETTO:+0200|END:DAYLIGHT
END:VTIMEZONE`.split(/[|\n]/);

const hour = (uid, day, ...more) => event(uid, `:202701${day}T090000`, `:202701${day}T100000`, ...more);
const importInto = (workbook, lines, request = {}) =>
  importCalendars(
    workbook,
    { files: [file("Ada.ics", icsText(...lines))], timeZone: "Europe/Berlin", ...request },
    context(),
  );

async function imported(lines, request = {}) {
  const workbook = await teamWorkbook();
  const { sentences } = await importInto(workbook, lines, request);
  return { workbook, report: sentences.join(" "), rows: await entriesOf(workbook) };
}

describe("a calendar file", () => {
  test("gives busy times and days off in the plan", async () => {
    const { workbook, rows } = await imported([
      hour("Call", 11),
      event("Leave", ";VALUE=DATE:20270114", ";VALUE=DATE:20270116"),
      event("Fair", ":20270118T130000", ":20270120T110000"),
      event("Birthday", ";VALUE=DATE:20270125", ""),
      event("Long ago", ":20260111T090000", ":20260111T100000"),
    ]);
    expect(rows).toEqual([
      "Call Ada 2027-01-11 9:00 -10:00",
      "Leave Ada 2027-01-14 2027-01-15",
      "Fair Ada 2027-01-18 13:00",
      "Fair Ada 2027-01-19",
      "Fair Ada 2027-01-20 -11:00",
      "Birthday Ada 2027-01-25",
    ]);
    const { problem, issues } = await read(workbook);
    expect(issues).toEqual([]);
    expect(problem.reps[0]).toMatchObject({
      days: [1, 2, 3],
      onDays: [{ days: [1], busy: [{ from: 9, to: 10, name: "Call" }] }],
    });
    expect(problem.reps[1].days).toBeUndefined();
  });

  test.each([BERLIN, WINDOWS])("repeats a series in %s with its exceptions", async (zone) => {
    const at = (day, from, to) => [`${zone}${day}T${from}0000`, `${zone}${day}T${to}0000`] as const;
    const { rows } = await imported([
      WINDOWS_ZONE,
      event("Team", ...at(20200106, "09", 10), "RRULE:FREQ=WEEKLY;UNTIL=20270208T080000Z", "EXDATE:20270118T080000Z"),
      event("Team", ...at(20270126, 14, 15), `RECURRENCE-ID${zone}20270125T090000`),
      event("Team", ...at(20270201, "09", 10), "RECURRENCE-ID:20270201T080000Z", "STATUS:CANCELLED"),
      event("Team", ...at(20270113, 11, 12), `RECURRENCE-ID${zone}20270104T090000`),
      event("Dates", ...at(20270301, 11, 12), `RDATE${zone}20270303T110000`),
    ]);
    expect(rows).toEqual([
      "Team Ada 2027-01-11 9:00 -10:00",
      "Team Ada 2027-01-13 11:00 -12:00",
      "Team Ada 2027-01-26 14:00 -15:00",
      "Team Ada 2027-02-08 9:00 -10:00",
      "Dates Ada 2027-03-01 11:00 -12:00",
      "Dates Ada 2027-03-03 11:00 -12:00",
    ]);
  });

  test("has its times on the rep's clock, also while only one side has summer time", async () => {
    const york = ";TZID=America/New_York:";
    const lines = [
      WINDOWS_ZONE,
      event("US", `${york}20270308T090000`, `${york}20270308T100000`, "RRULE:FREQ=WEEKLY;INTERVAL=2;COUNT=3"),
      event("UTC", ":20270406T070000Z", "", "DURATION:PT30M"),
      event("Outlook", `${WINDOWS}20270407T080000`, `${WINDOWS}20270407T090000`),
    ];
    const { rows } = await imported(["X-WR-TIMEZONE:Europe/London", ...lines], { timeZone: undefined });
    expect(rows).toEqual([
      "US Ada 2027-03-08 14:00 -15:00",
      "US Ada 2027-03-22 13:00 -14:00",
      "US Ada 2027-04-05 14:00 -15:00",
      "UTC Ada 2027-04-06 8:00 -8:30",
      "Outlook Ada 2027-04-07 7:00 -8:00",
    ]);
  });

  test("leaves out what takes no time, and says so", async () => {
    const [ada, boss] = ["CN=Ada Lund:mailto:al@example.org", "CN=Boss:mailto:boss@example.org"];
    const { rows, report } = await imported([
      hour("Free", 11, "TRANSP:TRANSPARENT"),
      hour("Elsewhere", 11, "X-MICROSOFT-CDO-BUSYSTATUS:WORKINGELSEWHERE"),
      hour("Off", 12, "STATUS:CANCELLED"),
      hour("Declined", 13, `ATTENDEE;PARTSTAT=DECLINED;${ada}`, `ATTENDEE;PARTSTAT=ACCEPTED;${boss}`),
      hour("Without the boss", 14, `ATTENDEE;PARTSTAT=ACCEPTED;${ada}`, `ATTENDEE;PARTSTAT=DECLINED;${boss}`),
      hour("2027-01-11-abc@fieldweek", 15),
      hour("Doctor", 18, "CLASS:PRIVATE"),
      event("Damaged", ":soon", ":later"),
      event("Never", ":20260101T090000", ":20260101T100000", "RRULE:FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30"),
      event("Flood", ":20260101T090000", ":20260101T100000", "RRULE:FREQ=SECONDLY"),
    ]);
    expect(rows).toEqual(["Without the boss Ada 2027-01-14 9:00 -10:00", "Busy Ada 2027-01-18 9:00 -10:00"]);
    expect(report).toContain("Left out: 2 marked as free, 1 cancelled, 1 declined and 1 written by Fieldweek.");
    expect(report).toMatch(/The dates of "Damaged".* and "Flood" could not be read/);
  });

  test("is read with blanks at the ends of its lines, and with a fold inside a character", async () => {
    const [before, after] = icsText(hour("A", 11, "SUMMARY:K|ln"))
      .replaceAll("\r\n", " \r\n")
      .split("|");
    const bytes = Buffer.concat([Buffer.from(before), Buffer.from([0xc3, 13, 10, 32, 0xb6]), Buffer.from(after)]);
    const { rows } = await imported([], { files: [{ name: "Ada.ics", bytes }] });
    expect(rows).toEqual(["Köln Ada 2027-01-11 9:00 -10:00"]);
  });

  test("keeps its titles as text", async () => {
    const titles = ["=1+1", "#N/A", "Fieldweek · Tours", "007", "Köln\\, Tür\\n2"];
    const { workbook } = await imported(titles.map((title, k) => hour(`${k}`, 11 + k, `SUMMARY:${title}`)));
    const { problem, issues } = await read(workbook);
    expect(issues).toEqual([]);
    expect(problem.reps[0].onDays.map(({ busy }) => busy[0].name)).toEqual([
      "=1+1",
      "#N/A",
      "Fieldweek - Tours",
      "007",
      "Köln, Tür 2",
    ]);
    expect((await workbook.read()).grids.at(-1).formulas ?? []).toEqual([]);
  });

  test.each([
    [{ files: [file("export.ics", icsText())] }, "does not say whose calendar"],
    [{ rep: "Nobody" }, '"Nobody" does not name one rep. The reps are Ada and Bo.'],
    [{ files: [file("Ada.ics", icsText(hour("A", 11))), file("Bo.ics", "a,b")] }, "Bo.ics is not a calendar file"],
    [{ timeZone: "Mars" }, "is not a time zone"],
  ])("is refused, with nothing written: case %#", async (request, message) => {
    const workbook = await teamWorkbook();
    await expect(importInto(workbook, [hour("A", 11)], request)).rejects.toThrow(message);
    expect(await cellsOf(workbook, "Calendar")).toBeUndefined();
  });

  test("goes by the workbook's time zone, and is refused if that is misspelt", async () => {
    const inZone = (zone) => teamWorkbook(file("Settings.csv", "Setting,Value", `Time zone,${zone}`));
    const call = [event("Call", ":20270111T140000Z", ":20270111T150000Z")];
    const workbook = await inZone("America/New York");
    await importInto(workbook, call, { timeZone: undefined });
    expect(await entriesOf(workbook)).toEqual(["Call Ada 2027-01-11 9:00 -10:00"]);
    await expect(importInto(await inZone("America/New Yrok"), call, { timeZone: undefined })).rejects.toThrow(
      '"America/New Yrok" is not a time zone',
    );
  });
});

describe("importing again", () => {
  const FIRST = [hour("A", 11), hour("B", 12), hour("C", 13), hour("D", 14), hour("E", 15)];

  test("doubles nothing, and another rep gets rows of their own", async () => {
    const { workbook, rows } = await imported(FIRST);
    expect(await importInto(workbook, FIRST)).toMatchObject({ hasWritten: false, findings: [] });
    await importInto(workbook, FIRST, { rep: "R2" });
    expect(await entriesOf(workbook)).toEqual([...rows, ...rows.map((row) => row.replace("Ada", "Bo"))]);
  });

  test("follows a moved event, and keeps what the planner has touched", async () => {
    const { workbook } = await imported(FIRST);
    await typeInto(workbook, "Calendar", 5, 5, 11 / 24);
    await typeInto(workbook, "Calendar", 6, 12, "my note");
    const { findings } = await importInto(workbook, [
      hour("A", 18),
      hour("B", 12),
      hour("C", 13, "STATUS:CANCELLED"),
      hour("D", 14, "STATUS:CANCELLED"),
    ]);
    expect(await entriesOf(workbook)).toEqual([
      "A Ada 2027-01-18 9:00 -10:00",
      "B Ada 2027-01-12 9:00 -11:00",
      "C Ada 2027-01-13 9:00 -10:00",
      "E Ada 2027-01-15 9:00 -10:00",
    ]);
    expect(findings.map(({ cell }) => cell.row)).toEqual([6, 8]);
  });

  test("adds rows and columns to a sheet made by hand, and none to a calendar of another kind", async () => {
    const own = await teamWorkbook(file("Dates.csv", "Calendar entry,Rep,Date", "Leave,Bo,2027-01-12"));
    await importInto(own, [hour("A", 11)]);
    expect((await cellsOf(own, "Dates")).map((row) => row.slice(0, 5))).toEqual([
      ["Calendar entry", "Rep", "Date", "From", "To"],
      ["Leave", "Bo", "2027-01-12"],
      ["A", "Ada", 46398, 9 / 24, 10 / 24],
    ]);
    const foreign = await teamWorkbook(file("Calendar.csv", "Date,Campaign", "2027-01-12,Spring"));
    const before = await cellsOf(foreign, "Calendar");
    await importInto(foreign, [hour("A", 11)]);
    expect([await cellsOf(foreign, "Calendar"), (await read(foreign)).calendar.sheets]).toEqual([
      before,
      ["Calendar 2"],
    ]);
  });
});
