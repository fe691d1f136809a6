import { describe, expect, test } from "vitest";
import { customerWith, issuesOf, problemOf, read, readData, repWith, sheetsOf, shown, time, workbook } from "./support";

const WEEK_OF = { settings: { "Week of": "2027-01-11" } };
const TWO_WEEKS = { settings: { ...WEEK_OF.settings, Weeks: 2 } };
const TEAM = { reps: [{ Name: "Anna Berg" }, { Name: "Roth, Ben" }, { ID: "003" }] };
/** 11 January 2027. */
const MONDAY = 46_398;
const onDate = (serial) => shown(serial, "dd.mm.yyyy");
const noDuration = { "Duration (min)": undefined };

describe("customers", () => {
  test.each([
    [{ ...noDuration, Dauer: 45 }, { duration: 0.75 }],
    [{ ...noDuration, Duration: "1,5" }, { duration: 1.5 }],
    [{ ...noDuration, "Duration (h)": time(0.75) }, { duration: 0.75 }],
    [{ ...noDuration, duration_min: 6 }, { duration: 0.1 }],
    [{ "Duration (min)": "1 h" }, { duration: 1 }],
    [{ "Duration (min)": shown(30, "h:mm") }, { duration: 0.5 }],
    [{ Profit: undefined, "DB (T€)": 1.5 }, { profit: 1500 }],
    [{ Earliest: "8.30 Uhr", Latest: "2 pm" }, { windows: [{ from: 8.5, to: 14 }] }],
    [{ Earliest: "8.30", Latest: "14.15" }, { windows: [{ from: 8.5, to: 14.25 }] }],
    [{ Earliest: 0.375, Latest: 0.5 }, { windows: [{ from: 9, to: 12 }] }],
    [{ Earliest: time(9), Latest: shown(11, "h:mm") }, { windows: [{ from: 9, to: 11 }] }],
    [{ Earliest: 14, Latest: "-" }, { windows: [{ from: 14, to: 24 }] }],
    [
      { "Opening hours": "Mo-Fr 9-12, 14-18" },
      {
        windows: [
          { from: 9, to: 11.5 },
          { from: 14, to: 17.5 },
        ],
      },
    ],
    [{ "Opening hours": "9:00-9:30, 10:00-10:20" }, { windows: [{ from: 9, to: 9 }] }],
    [{ "Opening hours": "closed" }, { windows: [] }],
    [{ Opens: 9, Closes: 12, Latest: 13 }, { windows: [{ from: 9, to: 11.5 }] }],
    [
      { "Opening hours": "9-17", Zeitfenster: "Di 8-10", Frühestens: 9.5 },
      { windows: [{ from: 9.5, to: 10, days: [2] }] },
    ],
    [
      { Mo: "9-12", Di: "CLOSED", Mi: null, Do: "x", Fr: "9-12" },
      {
        windows: [
          { from: 9, to: 11.5, days: [1, 5] },
          { from: 0, to: 24, days: [4] },
        ],
      },
    ],
    [{ "Opening hours": "9-17", Wednesday: "-" }, { windows: [{ from: 9, to: 16.5, days: [1, 2, 4, 5] }] }],
    [{ "Visit days": "Mo-Mi", Ruhetag: "Dienstag" }, { windows: [{ from: 0, to: 24, days: [1, 3] }] }],
    [{ "Must visit": "ja" }, { minVisits: 1 }],
    [
      { "Min visits": 2, "Max visits": "3", "Min days apart": 2 },
      { minVisits: 2, maxVisits: 3, minDaysApart: 2 },
    ],
    [
      { "Max visits": 2, "Visit every (days)": 3 },
      { maxVisits: 2, minDaysApart: 3 },
    ],
    [{ "Allowed reps": "anna berg; Roth, Ben" }, { reps: ["R1", "R2"] }],
    [{ "Allowed reps": "R1 R2, rep:3" }, { reps: ["R1", "R2", "003"] }],
    [{ "Allowed reps": "alle", "Must visit": false, "Opening hours": "24/7" }, {}],
  ])("%j", (cells, fields) => {
    expect(customerWith(cells, TEAM)).toEqual({
      id: "C1",
      lat: 54.3,
      lon: 10.1,
      profit: 100,
      duration: 0.5,
      ...fields,
    });
  });

  test("weekdays repeat in every week of the plan", () => {
    const problem = problemOf(read({ ...TWO_WEEKS, customers: [{ "Opening hours": "Mo 9-12" }] }));
    expect(problem.days).toBe(12);
    expect(problem.customers[0].windows).toEqual([{ from: 9, to: 11.5, days: [1, 8] }]);
    expect(problem.reps[0].days).toEqual([1, 2, 3, 4, 5, 8, 9, 10, 11, 12]);
  });

  test("the current rep binds nothing", () => {
    const reading = read({ ...TEAM, customers: [{ "Current rep": "Anna Berg" }, { "Current rep": "Gone" }, {}] });
    expect(reading.currentReps).toEqual(new Map([["C1", "R1"]]));
    expect(issuesOf(reading)).toEqual(["warning unknownCurrentRep Customers!F3"]);
    expect(reading.problem.customers[0].reps).toBeUndefined();
  });
});

describe("appointments", () => {
  test.each([
    [
      { "Appointment day": "We", "Appointment time": time(10), "Appointment rep": "R2" },
      { fixedVisits: [{ day: 3, rep: "R2", start: 10 }] },
    ],
    [{ Termin: shown(MONDAY + 1 + 10.5 / 24, "dd.mm.yy hh:mm") }, { fixedVisits: [{ day: 2, start: 10.5 }] }],
    [{ Termin: "Do 14 Uhr" }, { fixedVisits: [{ day: 4, start: 14 }] }],
    [{ "Appointment day": "14.1., 12.1." }, { fixedVisits: [{ day: 2 }, { day: 4 }], maxVisits: 2 }],
    [{ "Appointment rep": "R2" }, { reps: ["R2"], minVisits: 1 }],
    [
      { "Appointment time": "10:00", "Opening hours": "Tu-We 9-12" },
      { windows: [{ from: 10, to: 10, days: [2, 3] }], minVisits: 1 },
    ],
  ])("%j", (cells, fields) => {
    const { id, lat, lon, profit, duration, ...rest } = customerWith(cells, { ...TEAM, ...WEEK_OF });
    expect(rest).toEqual(fields);
  });

  test("a weekday in a longer plan leaves the week open", () => {
    expect(customerWith({ "Appointment day": "Tu" }, TWO_WEEKS)).toMatchObject({
      minVisits: 1,
      windows: [{ days: [2, 9] }],
    });
  });

  test("an agreed moment holds outside the opening hours, with a warning", () => {
    const reading = read({ customers: [{ "Opening hours": "9-12", Appointment: "Mo 8:00" }] });
    expect(issuesOf(reading)).toEqual(["warning appointmentOutsideHours Customers!G2"]);
    expect(reading.problem.customers[0].windows).toContainEqual({ from: 8, to: 8, days: [1] });
  });

  test("one in another week binds nothing, with a warning", () => {
    const reading = read({ ...WEEK_OF, customers: [{ Appointment: "2027-02-01", "Appointment rep": "R1" }] });
    expect(issuesOf(reading)).toEqual(["warning appointmentOutsidePlan Customers!F2"]);
    expect(reading.problem).toEqual(read().problem);
  });
});

describe("being due", () => {
  const rhythm = (lastVisit, every) => ({ "Last visit": lastVisit, "Visit every (days)": every });

  test.each([false, true])("holds a customer back until the due day (1904 dates: %s)", (date1904) => {
    const monday = MONDAY - (date1904 ? 1462 : 0);
    const customers = [
      rhythm(onDate(monday - 14), 14),
      rhythm(onDate(monday - 11), "2 weeks"),
      rhythm("4.1.2027", 28),
      rhythm(null, 28),
    ];
    const reading = readData(workbook(sheetsOf({ customers, settings: { "Week of": onDate(monday) } }), { date1904 }));
    expect(problemOf(reading).customers.map(({ windows }) => windows)).toEqual([
      undefined,
      [{ from: 0, to: 24, days: [4, 5] }],
      [],
      undefined,
    ]);
    expect(reading.weekOf).toBe("2027-01-11");
    expect([...reading.origins.customers]).toMatchObject([
      ["C2", [{ rule: "notDue", dueDay: 4, days: [1, 2, 3] }]],
      ["C3", [{ rule: "notDue", dueDay: 22, days: [1, 2, 3, 4, 5] }]],
    ]);
  });

  test("needs a week: the coming one is assumed aloud where today is known", () => {
    const customers = [rhythm("2027-01-04", 9)];
    expect(issuesOf(read({ customers }))).toEqual(["error noWeekOf"]);
    const reading = read({ customers }, { today: "2027-01-08" });
    expect([issuesOf(reading), reading.weekOf]).toEqual([["warning weekOfAssumed"], "2027-01-11"]);
  });

  test("gives way to a must-visit", () => {
    const reading = read({ ...WEEK_OF, customers: [{ ...rhythm("2027-01-04", 28), "Must visit": "x" }] });
    expect(issuesOf(reading)).toEqual(["warning mustButNotDue Customers!F2"]);
    expect(reading.problem.customers[0].windows).toBeUndefined();
  });
});

describe("reps", () => {
  const noShift = { From: undefined, To: undefined };
  test.each([
    [noShift, {}],
    [
      { ...noShift, T: 10 },
      { from: 0, to: 10 },
    ],
    [
      { ...noShift, Arbeitszeit: "Mo-Do 7:30-16" },
      { from: 7.5, to: 16, days: [1, 2, 3, 4] },
    ],
    [
      { From: time(14), To: "00:00" },
      { from: 14, to: 24 },
    ],
    [{ "Days off": "Wed" }, { days: [1, 2, 4, 5] }],
    [{ "Working days": "Mo-Do", Urlaub: "12.-13.1.2027" }, { days: [1, 4] }],
    [{ "Days off": onDate(MONDAY + 4) }, { days: [1, 2, 3, 4] }],
    [
      { "Max tours": 3, "Min visits": 2, "Max visits": 9, "Cost per day": "25 €" },
      { maxTours: 3, minVisits: 2, maxVisits: 9, costPerDay: 25 },
    ],
    [
      { "Max hours per day": time(8), "Max total hours": shown(38.5 / 24, "[h]:mm") },
      { maxDailyHours: 8, maxTotalHours: 38.5 },
    ],
    [
      { Wochenstunden: 40, "Max drive from base (min)": 90 },
      { maxTotalHours: 40, maxReachHours: 1.5 },
    ],
    [
      { "Break (min)": 45, "Break from": "11:30", "Break starts by": 13 },
      { break: { duration: 0.75, from: 11.5, to: 13 } },
    ],
    [{ Pause: 30 }, { break: { duration: 0.5, from: 12, to: 13 } }],
    [{ "Max nights away": 2, "Cost per night": 90 }, { overnight: { cost: 90, maxNights: 2 } }],
    [{ "Max nights away": "no", "Cost per night": 90, "Break (min)": 0 }, {}],
  ])("%j", (cells, fields) => {
    expect(repWith(cells, WEEK_OF)).toEqual({ id: "R1", lat: 54.3, lon: 10.1, from: 8, to: 17, ...fields });
  });
});

test("settings are listed with the defaults that were assumed", () => {
  const settings = {
    "Speed (mph)": 50,
    "Round travel time down to": "5 min",
    "Time limit (min)": 2,
    "Weekly cost of one more rep": 1500,
  };
  const reading = read({ settings }, { settings: [["Days", "Mo-Sa"]] });
  expect(problemOf(reading)).toMatchObject({
    days: 6,
    travel: {
      kind: "geo",
      speedKmh: expect.closeTo(80.4672),
      detourFactor: 1.3,
      rounding: { mode: "down", step: 5 / 60 },
    },
  });
  expect(reading).toMatchObject({ timeLimitSeconds: 120, weeklyCostOfNewRep: 1500 });
  expect(reading.settings.filter(({ isDefault }) => isDefault).map(({ key }) => key)).toEqual([
    "weeks",
    "costPerHour",
    "detourFactor",
  ]);
  expect(reading.assumptions).toEqual([
    "Cost per hour is not set, so 45 is assumed.",
    "Detour factor is not set, so 1.3 is assumed.",
  ]);
});
