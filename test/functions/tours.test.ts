import { describe, expect, test } from "vitest";
import { anna, formulas, LINE, settings, shop, startExcel, table } from "./in-excel";

await startExcel();
const { tourValue, tourCheck } = formulas;
const fails = (error, words) => ({ error, message: expect.stringContaining(words) });

/** Anna drives 1 h to A, 1 h on to B and 2 h home, and spends 1 h at each. */
const tablesWith = ({ rep, a, b, more } = {}) => [
  table(shop("A", 1, { Name: "Alpha Ltd", ...a }), shop("B", 2, { Name: "Beta, Inc", ...b })),
  table(anna(rep), anna({ ID: "Q", Name: "Ben" })),
  settings({ ...LINE, ...more }),
];

describe("stops", () => {
  test.each([
    ["A B"],
    [" a,b "],
    ["A → B"],
    ["A\nB"],
    ["Alpha Ltd; Beta, Inc"],
    ["Alpha Ltd, B"],
    [[["A", null, "B"]]],
    [[["Alpha Ltd"], ["B"], [0], [""]]],
  ])("%j", (stops) => expect(tourValue("Anna", stops, ...tablesWith())).toBe(160));

  test("none is a day at home", () => {
    const tables = tablesWith({ rep: { "Cost per day": 50 } });
    expect([tourValue("R", null, ...tables), tourCheck("R", 0, ...tables)]).toEqual([0, "OK"]);
  });

  test.each([
    ["R", "A C", fails("#N/A", 'no customer "C"')],
    ["A", "A", fails("#N/A", 'no rep "A"')],
    [null, "A", fails("#VALUE!", "one rep")],
    [
      "R",
      [
        ["A", "B"],
        ["B", "A"],
      ],
      fails("#VALUE!", "one row or one column"),
    ],
    ["R", "night A", fails("#VALUE!", "must follow a stop")],
  ])("%j with %j is an error in both formulas", (rep, stops, error) => {
    expect([tourValue(rep, stops, ...tablesWith()), tourCheck(rep, stops, ...tablesWith())]).toEqual([error, error]);
  });
});

describe("each rule that one tour can break", () => {
  test.each([
    [{ b: { Latest: "10:30" } }, "Beta, Inc is reached at 11:00; the visit must start by 10:30."],
    [{ b: { "Opening hours": "9:00-11:30" } }, "Beta, Inc is reached at 11:00; the visit must start by 10:30."],
    [{ b: { "Opening hours": "Tu-Fr 9-18" } }, "Beta, Inc cannot be visited on Monday: no window is open."],
    [{ b: { "Allowed reps": "Ben" } }, "Beta, Inc may not be visited by Anna."],
    [{ b: { "Appointment rep": "Ben" } }, "The appointment at Beta, Inc is with Ben."],
    [{ b: { "Max visits": "0" } }, "Beta, Inc gets 1 visit; the limit is 0."],
    [
      { b: { "Appointment day": "Mon", "Appointment time": "10:00" } },
      "Beta, Inc is reached at 11:00; the visit must start by 10:00.",
    ],
    [{ b: { "Appointment day": "Tue" } }, "The tour clashes with the appointment at Beta, Inc on Tuesday."],
    [
      { b: { "Appointment day": "Mon", "Appointment rep": "Ben" } },
      "The tour clashes with the appointment at Beta, Inc on Monday with Ben.",
    ],
    [
      { b: { "Appointment day": "Tue", "Max visits": 2, "Min days apart": 2 } },
      "The tour clashes with the appointment at Beta, Inc on Tuesday.",
    ],
    [{ b: { "Appointment day": "Wed", "Max visits": 2, "Min days apart": 2 } }, "OK"],
    [
      { b: { "Last visit": "2027-01-07", "Visit every (days)": 7 }, more: { "Week of": "2027-01-11" } },
      "The visit to Beta, Inc is due only 3 days later.",
    ],
    [{ rep: { To: 13.5 } }, "The tour ends at 14:00; the working day ends at 13:30."],
    [{ rep: { "Days off": "Mo" } }, "Anna does not work on Monday."],
    [{ rep: { "Max hours per day": 5.5 } }, "The tour takes 6 h; the daily limit is 5 h 30 min."],
    [{ rep: { "Max hours per day": 6 } }, "OK"],
    [{ rep: { "Max total hours": "5 h" } }, "Anna works 6 h in all; the limit is 5 h."],
    [{ rep: { "Max visits": 1 } }, "Anna makes 2 visits; the limit is 1."],
    [{ rep: { "Max drive from base (h)": 1.5 } }, "Beta, Inc is 2 h from the base; the reach is 1 h 30 min."],
    [{ rep: { To: 14, "Break (min)": 30 } }, "The tour leaves no room for the break."],
    [
      { rep: { "Break (min)": 30 }, b: { "Duration (min)": 180, Latest: 11 } },
      "The tour leaves no room for the break.",
    ],
    [{ rep: { To: 14.5, "Break (min)": 30 } }, "OK"],
    [{ rep: { "Min visits": 9 }, a: { "Min visits": 3 } }, "OK"],
  ])("%j", (changes, result) => {
    expect(tourCheck("R", "A B", ...tablesWith(changes), "Monday")).toBe(result);
  });

  test("the same customer twice", () => {
    expect(tourCheck("R", "A B A", ...tablesWith())).toBe("Alpha Ltd gets 2 visits; the limit is 1.");
  });

  test("a tour that leaves out its rep's appointment of that day", () => {
    const tables = tablesWith({ b: { "Appointment day": "Tue", "Appointment rep": "Anna" } });
    expect(tourCheck("R", "A", ...tables, "Tue")).toContain("appointment at Beta, Inc");
    expect([tourCheck("R", "A", ...tables, "Mon"), tourCheck("Q", "A", ...tables, "Tue")]).toEqual(["OK", "OK"]);
  });

  test("a drive without a road has a fault and no value", () => {
    const tables = [
      table(anna()),
      table(shop("A", 1)),
      [
        ["From", "To", "Time (min)"],
        ["R", "A", 30],
        ["A", "R", "no road"],
      ],
    ];
    expect(tourCheck("R", "A", ...tables)).toBe("There is no road from customer A to the base.");
    expect(tourValue("R", "A", ...tables)).toEqual(fails("#N/A", "no road"));
  });
});

describe("the day", () => {
  const twoWeeks = tablesWith({ rep: { "Days off": "2027-01-12" }, more: { Weeks: 2, "Week of": "2027-01-11" } });
  const dayOff = "Anna does not work on Tuesday of week 1.";

  test.each([
    [2, dayOff],
    ["Tue (week 1)", dayOff],
    ["12.01.2027", dayOff],
    [46399, dayOff],
    [46406, "OK"],
    ["Dienstag", "OK"],
    [null, "OK"],
    [40, "The planning period does not include Friday of week 6."],
    [46500, fails("#VALUE!", "starts on 2027-01-11")],
    ["soon", fails("#VALUE!", '"soon" is neither a table nor a day')],
  ])("%j", (day, result) => {
    expect(tourCheck("R", "A", ...twoWeeks, day)).toEqual(result);
  });

  test("a date needs the week, and there is only one day", () => {
    expect(tourCheck("R", "A", ...tablesWith(), "2027-01-12")).toEqual(fails("#VALUE!", "Week of"));
    expect(tourCheck("R", "A", ...tablesWith(), "Mon", "Tue")).toEqual(fails("#VALUE!", "Only one"));
  });

  test("without one, any day will do, and the cause is that of the day that comes closest", () => {
    const check = (hours, b) => tourCheck("R", "A B", ...tablesWith({ a: { "Opening hours": hours }, b }));
    expect(check("Fr 9-18")).toBe("OK");
    expect(check("We 9-18", { Latest: 10 })).toBe("Beta, Inc is reached at 11:00; the visit must start by 10:00.");
    expect(check("We 9-18", { "Opening hours": "Th 9-18" })).toMatch(
      /^Fits no day\. Wednesday comes closest: Beta, Inc cannot/,
    );
  });
});

describe("nights", () => {
  const far = { X: 4, "Duration (min)": 180 };
  const away = (rep) =>
    tablesWith({
      a: far,
      b: far,
      rep: { To: 16, "Max nights away": 1, "Cost per night": 30, "Cost per day": 5, ...rep },
    });

  test("two long visits far from home fit no day tour, but a trip with a night", () => {
    expect(tourCheck("R", "A B", ...away())).toBe("The tour ends at 22:00; the working day ends at 16:00.");
    expect(tourCheck("R", "A night B", ...away())).toBe("OK");
    expect(tourValue("R", [["A", "Nacht", "B"]], ...away())).toBe(200 - 80 - 30 - 10);
  });

  test("after a last night comes the drive home", () => {
    expect([tourCheck("R", "A night", ...away()), tourValue("R", "A night", ...away())]).toEqual([
      "OK",
      100 - 80 - 30 - 10,
    ]);
  });

  test("a fault says on which day of the trip it is", () => {
    expect(tourCheck("R", "A night B night", ...away())).toBe(
      "Day 2 of the trip: This makes 2 nights away in a row; the limit is 1.",
    );
    expect(tourCheck("R", "A night B", ...away({ "Days off": "Tue" }), "Mon")).toBe("Anna does not work on Tuesday.");
    expect(tourCheck("R", "A night B", ...away({ "Max tours": 1 }))).toBe("Anna has 2 tours; the limit is 1.");
  });
});
