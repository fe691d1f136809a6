import { describe, expect, test } from "vitest";
import { storeChoices } from "../../../src/sheets/read/store-choices";
import { issuesOf, problemOf, read, sheetsOf, shown, time, workbook } from "./support";

const settings = { "Week of": "2027-01-11" };
const reps = [{ Name: "Ann Lee" }, { Name: "Bo" }];
const readColumn = (header, cells, options = {}) =>
  read({ customers: cells.map((cell) => ({ [header]: cell })), reps, settings }, options);
const questionsOf = ({ issues }) => issues.flatMap(({ question }) => question ?? []);

describe("a column that is not used", () => {
  test.each([
    ["hours", ["Mo-Fr 10:00-12:00", "24/7"], "openingHours"],
    ["hours", ["9:00-17:00 (ring twice)"], undefined],
    ["hours", ["lun-ven 9h-12h"], "openingHours"],
    ["times", ["9:30", "2 pm"], undefined],
    ["times", [time(9.5)], undefined],
    ["weekdays", ["Mo, We", "Fr"], undefined],
    ["dates", ["2026-12-01T10:00:00Z", "13.12.2026"], "ignored"],
    ["dates", [shown(46000, "yyyy-mm-dd")], "ignored"],
    ["intervals", ["weekly", "alle 4 Wochen"], undefined],
    ["reps", ["ann lee", "Bo", "vacant"], "currentRep"],
    ["status", ["OPERATIONAL", "CLOSED_PERMANENTLY"], undefined],
  ])("is asked about if it holds %s, such as %j", (holds, cells, proposed) => {
    const reading = readColumn("Field_17", cells);
    expect(issuesOf(reading)).toEqual(["warning columnInDoubt Customers!F1"]);
    const [{ proposal, ...question }] = questionsOf(reading);
    expect(question).toMatchObject({ table: "customers", header: "Field_17", holds });
    expect(proposal && (proposal.choice.field ?? proposal.choice.kind)).toBe(proposed);
  });

  test.each([
    ["Staff", ["10-19", "1-9"]],
    ["Phone", ["0431 1234-56", "+49 30 12 34"]],
    ["Rating", [4.125, 3.875]],
    ["Segment", ["A", "B", "C"]],
    ["State", ["MO", "TX", "PA"]],
    ["Stage", ["Closed Won", "Prospect"]],
    ["Status", ["Active", "New"]],
    ["CreatedDate", ["2020-01-01"]],
    ["Note", ["The side door is closed on most days"]],
  ])("is left alone if it is %s, such as %j", (header, cells) =>
    expect(issuesOf(readColumn(header, cells))).toEqual([]),
  );

  test("is proposed as a status only under a header that says so", () =>
    expect(questionsOf(readColumn("business_status", ["CLOSED_PERMANENTLY"]))[0].proposal.choice.field).toBe("active"));

  test("shows dates and times as the sheet does", () => {
    expect(questionsOf(readColumn("F", [shown(46398, "d.m.yy")]))[0].samples).toEqual(["2027-01-11"]);
    expect(questionsOf(readColumn("F", [time(9.5)]))[0].samples).toEqual(["9:30"]);
  });
});

describe.each(["en", "de"])("an answer in %s", (language) => {
  const [header, cells] = ["q=r: z", ["Mo-Fr 10:00-12:00"]];
  const { answers } = questionsOf(readColumn(header, cells, { language }))[0];
  const answered = (answer) => problemOf(readColumn(header, cells, { settings: [answer.setting] })).customers[0];

  test("settles the question", () => {
    expect(answers.map((answer) => answered(answer).windows?.[0].to)).toEqual([11.5, 12, undefined]);
    expect(answers.filter(({ setting }) => setting[0].includes("="))).toEqual([]);
  });

  test("is stored as the same row", () => {
    for (const { choice, setting } of answers) {
      const { edits } = storeChoices(workbook(sheetsOf()), [choice], language);
      expect(edits.map(({ value }) => value)).toEqual(setting);
    }
  });
});

describe("Active", () => {
  const idsUnder = (header, cells) => {
    const reading = readColumn(header, cells, { settings: [["Customers column: Active", header]] });
    return problemOf(reading).customers.map(({ id }) => id);
  };

  test("leaves out the rows that say no or have such a status, and says which", () => {
    expect(idsUnder("Status", ["yes", "no", "Inaktiv", "Key account", null])).toEqual(["C1", "C4", "C5"]);
    const reading = read({ customers: [{ Active: "no", Latitude: "?", ID: "C2" }, { Active: "yes" }] });
    expect(problemOf(reading).customers).toHaveLength(1);
    expect(reading.assumptions).toContain('Left out because "Active" is "no": row 2.');
  });

  test.each(["IsDeleted", "Gesperrt", "LOEVM", "statecode"])("under %s, leaves out those that say yes", (header) =>
    expect(idsUnder(header, ["X", 0, true, null])).toEqual(["C2", "C4"]),
  );
});

test("Next visit due wins over the rhythm until the last visit has reached it", () => {
  const rhythm = { "Last visit": "2027-01-05", "Visit every": 7 };
  const customers = [{ "Next visit due": "2027-01-14" }, { ...rhythm, "Next visit due": "2027-01-15" }];
  const problem = problemOf(
    read({ customers: [...customers, { ...rhythm, "Next visit due": "2027-01-05" }], settings }),
  );
  expect(problem.customers.map(({ windows }) => windows[0].days[0])).toEqual([4, 5, 2]);
});
