import { describe, expect, test } from "vitest";
import { readTables } from "../../../src/sheets/read/read-input";
import { issuesOf, problemOf, read, readSheets, sheetsOf, shown, time } from "./support";

const HEADERS = [
  "Calendar entry",
  "Rep",
  "Date",
  "Last date",
  "From",
  "To",
  "Repeats",
  "Place",
  "Start place",
  "End place",
];
const WEEK_OF = { "Week of": "2027-01-11" };

const calendarOf = (entries) => [
  HEADERS,
  ...entries.map((entry) =>
    HEADERS.map((header) => ({ "Calendar entry": "Leave", Rep: "R1", ...entry })[header] ?? null),
  ),
];
const readCalendar = (entries, { settings = {}, reps = [{}, {}], ...parts }: any = {}, options = {}) =>
  readSheets(
    { ...sheetsOf({ ...parts, reps, settings: { ...WEEK_OF, ...settings } }), Calendar: calendarOf(entries) },
    options,
  );
const firstRep = (entries, parts?) => problemOf(readCalendar(entries, parts)).reps[0];

describe("whole days", () => {
  const daysOff = (entry) => {
    const { days } = firstRep([entry], { settings: { Weeks: 4 } });
    return Array.from({ length: 26 }, (_, k) => k + 1).filter(
      (day) => day % 7 < 6 && day % 7 > 0 && !days.includes(day),
    );
  };

  test.each([
    [{ Date: "2027-01-13" }, [3]],
    [{ Date: shown(46400, "yyyy-mm-dd"), "Last date": "18.1.2027" }, [3, 4, 5, 8]],
    [{ Date: "2026-12-20", "Last date": "2027-01-12" }, [1, 2]],
    [{ Date: "13.-14.1." }, [3, 4]],
    [{ Date: "Fr" }, [5, 12, 19, 26]],
    [{ Date: "Fr", "Last date": "2027-01-22" }, [5, 12]],
    [{ Date: "2027-01-19", Repeats: "weekly" }, [9, 16, 23]],
    [{ Date: "2026-12-29", Repeats: "every other week" }, [2, 16]],
    [{ Date: "2027-01-05", Repeats: "alle 2 Wochen", "Last date": "2027-02-01" }, [9]],
    [{ Date: "2026-10-14", Repeats: "monthly" }, [4]],
    [{ Date: "2020-02-03", Repeats: "jährlich" }, [24]],
    [{ Date: "2027-01-13", From: "7:00", To: "18:00" }, [3]],
    [{ Date: "2027-01-13", Place: "Somewhere unknown" }, [3]],
  ])("%j", (entry, days) => expect(daysOff(entry)).toEqual(days));

  test("are for one rep, several or everyone, and the reading says why", () => {
    const reading = readCalendar(
      [
        { Date: "2027-01-11" },
        { Date: "2027-01-12", Rep: "R2, R3", "Calendar entry": "Training" },
        { Date: "2027-01-15", Rep: "All", "Calendar entry": "Public holiday" },
      ],
      { reps: [{ "Days off": "We" }, {}, {}] },
    );
    expect(problemOf(reading).reps.map(({ days }) => days.join(""))).toEqual(["24", "134", "134"]);
    expect(reading.origins.reps.get("R1")).toEqual([
      { rule: "daysOff", days: [3] },
      { rule: "away", days: [1], name: "Leave" },
      { rule: "holiday", days: [5], name: "Public holiday" },
    ]);
  });
});

describe("parts of a day", () => {
  const busyOf = (...entries) => firstRep(entries.map((entry) => ({ Date: "Mo", ...entry }))).onDays?.[0].busy;

  test.each([
    [{ From: time(13) }, 13, 17],
    [{ To: "12:00" }, 8, 12],
    [{ From: "nachmittags" }, 12, 17],
    [{ From: "9-10" }, 9, 10],
    [{ From: 9, To: 9.5 }, 9, 9.5],
    [{ Date: "2027-01-11 14:00" }, 14, 17],
  ])("%j", (entry, from, to) => expect(busyOf(entry)).toEqual([{ from, to, name: "Leave" }]));

  test("merge where they overlap, and count only within the working hours", () => {
    const call = (title, From, To) => ({ "Calendar entry": title, From, To });
    expect(busyOf(call("A", 9, 11), call("B", 10, 12), call("C", 14, 15), call("D", 18, 19))).toEqual([
      { from: 9, to: 12, name: "A, B" },
      { from: 14, to: 15, name: "C" },
    ]);
    expect(
      firstRep([
        { Date: "Mo", To: 12 },
        { Date: "Mo", From: 12 },
      ]).days,
    ).toEqual([2, 3, 4, 5]);
  });

  test("run on over a range where the dates have the times", () => {
    const rep = firstRep([{ Date: "2027-01-12 13:00", "Last date": "2027-01-14 11:00" }]);
    expect(rep.days).toEqual([1, 2, 4, 5]);
    expect(rep.onDays.map(({ days, busy: [{ from, to }] }) => [days, from, to])).toEqual([
      [[2], 13, 17],
      [[4], 8, 11],
    ]);
  });

  test("move a break for which they leave no room", () => {
    const reps = [{ "Break (min)": 30, "Break from": 12, "Break starts by": 13 }];
    expect(firstRep([{ Date: "Mo", From: 11, To: 14 }], { reps }).onDays[0].break).toEqual({
      duration: 0.5,
      from: 14,
      to: 15,
    });
    expect(firstRep([{ Date: "Mo", From: 12, To: 13 }], { reps }).onDays[0].break).toBeUndefined();
  });
});

describe("a meeting", () => {
  const MEETING = { "Calendar entry": "Team", Rep: "All", Date: "2027-01-12", From: 10, To: 12, Place: "54.5, 10.1" };
  const meetingsOf = (reading) => problemOf(reading).customers.filter(({ meeting }) => meeting);

  test("is a fixed stop for each rep, with an id that no customer has", () => {
    const reading = readCalendar([MEETING], { customers: [{ ID: "2027-01-12/10:00/R2" }] });
    const shared = { name: "Team", lat: 54.5, lon: 10.1, profit: 0, duration: 2, meeting: true };
    expect(meetingsOf(reading)).toEqual([
      { ...shared, id: "2027-01-12/10:00/R1", reps: ["R1"], fixedVisits: [{ day: 2, rep: "R1", start: 10 }] },
      { ...shared, id: "2027-01-12/10:00/R2+", reps: ["R2"], fixedVisits: [{ day: 2, rep: "R2", start: 10 }] },
    ]);
  });

  test("is missed by whoever is away, but not for a call", () => {
    const attendees = (entry) =>
      meetingsOf(readCalendar([MEETING, { Date: "Tu", ...entry }])).map(({ reps }) => reps[0]);
    expect([attendees({}), attendees({ To: 13 })]).toEqual([["R2"], ["R2"]]);
    expect(attendees({ From: 10, To: 12 })).toEqual(["R1", "R2"]);
    expect(firstRep([MEETING, { Date: "Tu", From: 11, To: 13 }]).onDays[0].busy).toMatchObject([{ from: 12, to: 13 }]);
  });

  test("at the start of the day has the rep leave earlier", () => {
    const reading = readCalendar([{ ...MEETING, Rep: "R1", From: 8 }]);
    expect(problemOf(reading).reps[0].onDays).toEqual([{ days: [2], from: 7 + 31 / 60 }]);
    expect(reading.assumptions).toContain('For "Team" and its drives, the day of R1 runs from 7:31 to 17:00.');
  });

  test("at another rep's base needs the drive between the bases", () => {
    const times = [
      ["From", "To", "Time (min)"],
      ["R1", "C1", 30],
      ["R2", "C1", 60],
    ];
    const sheets = {
      ...sheetsOf({ reps: [{}, {}], settings: { ...WEEK_OF, "Same travel time both ways": "yes" } }),
      Calendar: calendarOf([{ ...MEETING, Place: "R2" }]),
    };
    expect(issuesOf(readSheets({ ...sheets, "Travel times": times }))).toEqual([
      "error missingTravelTimes Travel times!C1",
    ]);
    const { travel } = problemOf(readSheets({ ...sheets, "Travel times": [...times, ["R1", "R2", 15]] }));
    expect(travel.hours[3]).toEqual([0.25, 0, 1, 0, 0]);
  });

  test("goes with a rep who is left out", () => {
    const reading = readCalendar([MEETING], { reps: [{ To: "soon" }, {}] }, { skipFaultyRows: true });
    expect(meetingsOf(reading).map(({ reps }) => reps)).toEqual([["R2"]]);
  });
});

test("an entry gives one day another start or end, or the base again", () => {
  const entries = [
    { Date: "Tu", "Start place": "C1" },
    { Date: "Fr", "End place": "R1" },
  ];
  const rep = firstRep(entries, { reps: [{ "End place": "R2" }, {}] });
  expect(rep.days).toBeUndefined();
  expect(rep.onDays).toEqual([
    { days: [1, 3, 4], end: "rep:R2" },
    { days: [2], start: "customer:C1", end: "rep:R2" },
  ]);
});

describe("faults", () => {
  test.each([
    [{ Date: "soon" }, "badValue Calendar!C2"],
    [{}, "entryWithoutDate Calendar!C2"],
    [{ Date: "Mo", Rep: "Nobody" }, "unknownRep Calendar!B2"],
    [{ Date: "Mo", Rep: null }, "entryWithoutRep Calendar!B2"],
    [{ Date: "2027-01-13", "Last date": "2027-01-12" }, "lastBeforeFirst Calendar!D2"],
    [{ Date: "Mo", From: 14, To: 12 }, "entryEndsBeforeStart Calendar!F2"],
    [{ Date: "Mo", Repeats: "every other week" }, "repeatNeedsDate Calendar!C2"],
    [{ Date: "Mo", Repeats: "often" }, "badValue Calendar!G2"],
    [{ Date: "Mo", From: 9, Place: "C1" }, "meetingNeedsTimes Calendar!F2"],
    [{ Date: "Mo", From: 9, To: 10, Place: "Kiel" }, "unknownSite Calendar!H2"],
    [{ Date: "01/02/2027" }, "ambiguousDate Calendar!C2"],
  ])("%j", (entry, issue) => expect(issuesOf(readCalendar([entry]))).toEqual([`error ${issue}`]));

  test("two entries cannot put a rep at two places", () => {
    const at = (cells) => ({ Date: "Mo", ...cells });
    const meetings = [at({ From: 9, To: 11, Place: "C1" }), at({ From: 10, To: 12, Place: "R2" })];
    expect(issuesOf(readCalendar(meetings))).toEqual(["error twoMeetings Calendar!A3"]);
    expect(issuesOf(readCalendar([at({ "End place": "C1" }), at({ "End place": "R2" })]))).toEqual([
      "error twoEnds Calendar!A3",
    ]);
  });

  test("do not count outside the plan", () => {
    const reading = readCalendar([
      { Date: "2026-05-04", Rep: "Has left", From: "?", Place: "Gone" },
      { Date: "2027-01-16", Rep: null },
    ]);
    expect(problemOf(reading)).toEqual(read({ reps: [{}, {}] }).problem);
  });

  test("dates without a week are pointed to, and weekdays need none", () => {
    const settings = { "Week of": null };
    expect(issuesOf(readCalendar([{ Date: "Mo" }, { Date: "2027-01-13" }], { settings }))).toEqual([
      "error noWeekOf Calendar!C3",
    ]);
    const assumed = readCalendar([{ Date: "2027-01-13" }], { settings }, { today: "2027-01-08" });
    expect(issuesOf(assumed)).toEqual(["warning weekOfAssumed Calendar!C2"]);
    expect(firstRep([{ Date: "Mo" }], { settings }).days).toEqual([2, 3, 4, 5]);
  });

  test("an appointment that collides with an entry names both", () => {
    const causes = (appointment, entry) =>
      readCalendar([{ Date: "Tu", ...entry }], {
        customers: [{ Name: "Shop", "Appointment day": "Tu", ...appointment }],
      }).issues.map(({ cause }) => cause);
    const clash = ['The appointment at "Shop" collides with "Leave" in Calendar!A2.'];
    expect(causes({ "Appointment rep": "R1" }, {})).toEqual(clash);
    expect(causes({ "Appointment time": "9:45" }, { Rep: "All", From: 10, To: 11 })).toEqual(clash);
    expect(causes({ "Appointment time": "9:30" }, { Rep: "All", From: 10, To: 11 })).toEqual([]);
    expect(causes({}, {})).toEqual([]);
  });
});

describe("a calendar of the user's own", () => {
  const OWN = [
    ["Name", "From", "To", "Reason"],
    ["R1", "2027-01-12", "2027-01-13", "Fair"],
  ];
  const withOwn = (rows, settings = {}) =>
    readSheets({ ...sheetsOf({ settings: { ...WEEK_OF, ...settings } }), Calendar: rows });

  test.each([
    [
      [
        ["Date", "Campaign", "Budget"],
        ["2027-01-12", "Spring", 500],
      ],
      [],
    ],
    [
      [
        ["Date", "Rep", "From", "To", "Title"],
        ["soon", "Nobody", 1, 2, "x"],
      ],
      ["warning calendarNotUsed Calendar!A1"],
    ],
    [OWN, ["warning calendarNotUsed Calendar!A1"]],
  ])("changes no plan: %j", (rows, issues) => {
    expect(issuesOf(withOwn(rows))).toEqual(issues);
    expect(withOwn(rows).problem).toEqual(read().problem);
    expect(issuesOf(withOwn(rows, { "Calendar sheet": "(none)" }))).toEqual([]);
  });

  test("counts once the settings name it, in formulas too", () => {
    const settings = { ...WEEK_OF, "Calendar sheet": "Calendar" };
    expect(problemOf(withOwn(OWN, settings)).reps[0].days).toEqual([1, 4, 5]);
    const tables = [OWN, ...Object.values(sheetsOf({ settings, reps: [{ Name: "Ann" }] }))];
    expect(problemOf(readTables(tables, { language: "en" })).reps[0].days).toEqual([1, 4, 5]);
    expect(issuesOf(withOwn(OWN, { "Calendar sheet": "Leave" }))).toEqual(["error noCalendarOn Settings!B3"]);
  });
});
