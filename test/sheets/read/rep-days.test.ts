import { describe, expect, test } from "vitest";
import { travelHours } from "../../../src/model/travel";
import { readTables } from "../../../src/sheets/read/read-input";
import { customerWith, issuesOf, problemOf, read, readSheets, repWith, sheetsOf } from "./support";

const NO_HOURS = { From: undefined, To: undefined };
const LUNCH = { "Break (min)": 45, "Break from": 12, "Break starts by": 13 };

describe("working hours", () => {
  test.each(["Mo-Th 8-17; Fr 8-12", "Mo-Do 8-17, Fr 8-12 Uhr"])(
    "%s shortens Friday, beside From and To too",
    (hours) => {
      for (const cells of [NO_HOURS, {}]) {
        const rep = repWith({ ...cells, "Working hours": hours }, { settings: { Weeks: 2 } });
        expect(rep).toMatchObject({ from: 8, to: 17, onDays: [{ days: [5, 12], to: 12 }] });
      }
    },
  );

  test("a split shift's gap is busy, and replaces a break that fits into it", () => {
    const split = (hours: string) => repWith({ ...NO_HOURS, ...LUNCH, "Working hours": hours }).onDays;
    expect(split("9-13, 16-20")).toEqual([{ days: [1, 2, 3, 4, 5], break: null, busy: [{ from: 13, to: 16 }] }]);
    expect(split("8-15, 17-20")).toEqual([{ days: [1, 2, 3, 4, 5], busy: [{ from: 15, to: 17 }] }]);
  });

  test("a column for each day says it all, and an empty day is off", () => {
    const rep = repWith({ ...NO_HOURS, Mon: "8-17", Tue: "8-17", Wed: null, Thu: "off", Fri: "9-12" });
    expect(rep).toMatchObject({ from: 8, to: 17, days: [1, 2, 5], onDays: [{ days: [5], from: 9, to: 12 }] });
  });

  test("beside From and To, a day's column is the exception", () => {
    const rep = repWith({ Montag: null, Dienstag: null, Mittwoch: "frei", Donnerstag: null, Freitag: "bis 12" });
    expect(rep).toMatchObject({ from: 8, to: 17, days: [1, 2, 4, 5], onDays: [{ days: [5], to: 12 }] });
    expect(repWith({ Mo: "x", Tu: "x", We: null, Th: "x", Fr: null })).toMatchObject({ to: 17, days: [1, 2, 4] });
  });

  test("weekday columns that hold something else change nothing", () => {
    const reading = read({ reps: [{ Monday: "Kiel", Tuesday: "Plön" }] });
    expect(issuesOf(reading)).toEqual(["warning noHoursInWeekdays Reps!F2"]);
    expect(reading.problem).toEqual(read().problem);
    expect(issuesOf(read({ reps: [{ Monday: "8-12", Tuesday: "Plön" }] }))).toEqual(["error badValue Reps!G2"]);
  });

  test("a weekly limit holds for each week", () => {
    expect(repWith({ "Max hours per week": 30, "Max total hours": 50 }, { settings: { Weeks: 2 } })).toMatchObject({
      maxTotalHours: 50,
      hourLimits: [
        { days: [1, 2, 3, 4, 5, 6, 7], max: 30 },
        { days: [8, 9, 10, 11, 12], max: 30 },
      ],
    });
  });
});

test("a rep has a limit of visits a day, and a cost per hour", () => {
  const { reps, costPerHour } = problemOf(
    read({ reps: [{ "Max visits per day": 4, "Cost per hour": "20 €" }, {}], settings: { "Cost per hour": 50 } }),
  );
  expect([reps[0].maxDailyVisits, reps[0].costPerHour, reps[1].costPerHour, costPerHour]).toEqual([
    4,
    20,
    undefined,
    50,
  ]);
});

describe("another start or end", () => {
  const OFFICE = [
    ["Other place", "Latitude", "Longitude", "Town"],
    ["Office", 54, 9],
    ["Unused", null, null, "Kiel"],
  ];

  test("is a rep's base, a customer, another place or coordinates", () => {
    const sheets = sheetsOf({
      reps: [
        { "Start place": "R2", "End place": "office" },
        { Latitude: 54.1, "Start place": "R2", "End place": "C1" },
        { "Start place": "54.2, 10.2", "End latitude": 54.2, "End longitude": 10.2 },
      ],
    });
    const { reps, places } = problemOf(readSheets({ ...sheets, "Other places": OFFICE }));
    expect(reps.map(({ onDays }) => [onDays[0].start, onDays[0].end])).toEqual([
      ["rep:R2", "Office"],
      [undefined, "customer:C1"],
      ["54.2, 10.2", "54.2, 10.2"],
    ]);
    expect(places.map(({ id, lat }) => [id, lat])).toEqual([
      ["rep:R2", 54.1],
      ["Office", 54],
      ["customer:C1", 54.3],
      ["54.2, 10.2", 54.2],
    ]);
  });

  test("is found among a formula's tables", () => {
    const tables = [OFFICE, ...Object.values(sheetsOf({ reps: [{ "End place": "Office" }] }))];
    expect(problemOf(readTables(tables, { language: "en" })).places).toMatchObject([{ id: "Office", lat: 54 }]);
  });

  test("needs both coordinates, and a name that is not known is pointed out", () => {
    expect(issuesOf(read({ reps: [{ "End latitude": 54 }] }))).toEqual(["error noEffect Reps!F2"]);
    const reading = read({ reps: [{ "End place": "Holstenstraße 1, Kiel" }] });
    expect(issuesOf(reading)).toEqual(["warning baseInstead Reps!F2"]);
    expect(reading.unlistedPlaces).toEqual(["Holstenstraße 1, Kiel"]);
    const unplaced = readSheets({ ...sheetsOf({ reps: [{ "End place": "Unused" }] }), "Other places": OFFICE });
    expect(issuesOf(unplaced)).toEqual(["error noPosition Other places!A3"]);
  });

  const TIMES = [
    ["From", "To", "Time (min)"],
    ["R1", "C1", 30],
    ["R2", "C1", 90],
  ];
  const timed = (rows, settings = {}) =>
    readSheets({
      ...sheetsOf({
        reps: [{ "Start place": "R2", "End place": "Office" }, {}],
        settings: { "Same travel time both ways": "yes", ...settings },
      }),
      "Other places": OFFICE,
      "Travel times": rows,
    });

  test("takes its drives from the Travel times sheet", () => {
    const hours = travelHours(problemOf(timed([...TIMES, ["C1", "Office", 15]])));
    // R1, R2, C1, the start, the end.
    expect([hours(3, 2), hours(2, 4)]).toEqual([1.5, 0.25]);
  });

  test("without a time there, is an error or an estimate", () => {
    expect(timed(TIMES).issues).toMatchObject([
      { code: "missingTravelTimes", cause: expect.stringContaining("Office") },
    ]);
    const hours = travelHours(problemOf(timed(TIMES, { "Estimate missing travel times": "yes" })));
    expect(hours(3, 2)).toBe(1.5);
    expect(hours(2, 4)).toBeCloseTo(1.71, 2);
  });
});

describe("visits per week", () => {
  const settings = { Weeks: 2 };
  const limitsOf = ({ quotas, maxVisits, minDaysApart }) => [
    quotas.map(({ min, max }) => [min, max]),
    maxVisits,
    minDaysApart,
  ];

  test.each([
    [{ "Visits per week": 2 }, [2, 2], 4, 2],
    [{ "Visits per week": 2, "Visit days": "Mo, Tu" }, [2, 2], 4, undefined],
    [{ "Visits per week": 2, "Visit days": "Mo" }, [1, 2], 4, 2],
    [{ "Visits per week": 1, "Min days apart": 7 }, [1, 1], 2, 7],
    [{ "Visits per week": 0.5 }, [undefined, 1], 1, undefined],
    [{ "Max visits per week": 3 }, [undefined, 3], 6, undefined],
  ])("%j", (cells, quota, most, apart) => {
    expect(limitsOf(customerWith(cells, { settings }) as any)).toEqual([[quota, quota], most, apart]);
  });

  test("cannot be more than Max visits allows", () => {
    const reading = read({ customers: [{ "Visits per week": 2, "Max visits": 3 }], settings });
    expect(issuesOf(reading)).toEqual(["error minAboveMax Customers!G2"]);
  });

  test("may have to be by one rep", () => {
    expect(customerWith({ "Gleicher ADM": "ja" }).sameRep).toBe(true);
  });
});
