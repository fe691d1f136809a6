// Each rule of a calendar has its sentence among the reasons, and is named only where it is what keeps the visit out.
import { expect, it } from "vitest";
import { explainLeftOut } from "../../src/advice/left-out";
import { reasonLabel, reasonTexts } from "../../src/advice/reason-text";
import { indexProblem } from "../../src/model/indexed";
import { schedulePlan } from "../../src/model/schedule";
import { line } from "./cases";

const at = (from, to, days?) => [{ from, to, days }];
const anna = (more = {}) => [{ name: "Anna", ...more }];
const onMonday = (rules, more = {}) => anna({ onDays: [{ days: [1], ...rules }], ...more });
const office = { places: [{ id: "P", name: "Office", x: -4, y: 0 }] };
const call = (from, to) => ({ busy: [{ from, to, name: "Team call" }] });
const meeting = {
  id: "M",
  name: "Kick-off",
  profit: 0,
  duration: 6,
  meeting: true,
  fixedVisits: [{ day: 1, start: 9 }],
};
const ofCustomer = (...list) => ({ customers: new Map([["C1", list]]), reps: new Map() });
const ofRep = (...list) => ({ customers: new Map(), reps: new Map([["R1", list]]) });
const notDue = { rule: "notDue", dueDay: 2, days: [1], windows: at(9, 15, [1]) };

function explain(problem, stops = [], origins = undefined) {
  const { tours, faults } = schedulePlan(indexProblem(problem), stops.length ? [{ rep: "R1", day: 1, stops }] : []);
  expect(faults).toEqual([]);
  const [entry] = explainLeftOut(problem, { tours }, origins);
  const [en, de] = ["en", "de"].map((language) => reasonTexts(problem, language)(entry));
  expect(de).not.toMatch(/undefined|NaN/);
  return { entry, en };
}

it.each([
  ["homeTooLate", line([{ x: 2 }], onMonday({ to: 12 })), [], "On Monday, Anna works only from 8:00 to 12:00."],
  [
    "busy",
    line([{ windows: at(10, 11) }], onMonday({ busy: [...call(10, 12).busy, { from: 15, to: 15.5 }] })),
    [],
    "On Monday, Anna is not available from 10:00 to 12:00 (Team call).",
  ],
  [
    "tooLate",
    line([{ windows: at(9, 10) }], onMonday({ start: "P" }), office),
    [],
    "On Monday, Anna starts at Office.",
  ],
  ["homeTooLate", line([{ x: 2 }], onMonday({ end: "P" }), office), [], "On Monday, Anna ends the day at Office."],
  ["noDayLeft", line([{}], anna({ maxDailyVisits: 0 })), [], "Anna makes at most 0 visits a day."],
  ["displaced", line([{}, {}], anna({ maxDailyVisits: 1 })), ["C2"], "Anna makes at most 1 visit a day."],
  [
    "noRoom",
    line([{}, { minVisits: 1 }], anna({ hourLimits: [{ days: [1, 2, 3, 4, 5], max: 3.5 }] }), { days: 5 }),
    ["C2"],
    "Anna works at most 3 h 30 min in the week.",
  ],
  ["noRoom", line([{}, meeting], anna()), ["M"], "On Monday, Anna has a meeting at 9:00 (Kick-off)."],
  ["costsMore", line([{}], anna({ costPerHour: 300 })), [], "An hour of driving costs 300 for Anna."],
  [
    "costsMore",
    line([{ adjustments: [{ amount: -490 }] }], anna()),
    [],
    "With Anna on Monday, the visit earns only 10.",
  ],
  [
    "noDayLeft",
    line([{ quotas: [{ days: [1], max: 0 }] }]),
    [],
    "The limit on visits per week leaves none for Monday.",
  ],
])("%#: %s", (reason, problem, stops, sentence) => {
  const { entry, en } = explain(problem, stops);
  expect(entry).toMatchObject({ customer: "C1", reason, rules: [expect.anything()] });
  expect(en.slice(-sentence.length)).toBe(sentence);
});

it("names no rule that makes no difference", () => {
  const { entry } = explain(line([{ x: 9 }], onMonday({ to: 15, ...call(10, 11) }, { maxDailyVisits: 3 })));
  expect(entry).toEqual({ customer: "C1", reason: "homeTooLate", rep: "R1", arrival: 28, latest: 15, proved: true });
});

it("names both of two rules that would each keep the visit out", () => {
  const { entry } = explain(line([{}, { minVisits: 1 }], onMonday({ to: 11 }, { maxDailyVisits: 1 })), ["C2"]);
  expect(entry.rules.map(({ rule }) => rule)).toEqual(["shortDay", "visitsPerDay"]);
});

it("neither lists a meeting nor gives up a visit that a week's minimum needs", () => {
  const needed = { duration: 6, profit: 1, quotas: [{ days: [1], min: 1 }] };
  const problem = line([{}, needed, { ...meeting, fixedVisits: undefined }]);
  const { tours } = schedulePlan(indexProblem(problem), [{ rep: "R1", day: 1, stops: ["C2"] }]);
  expect(explainLeftOut(problem, { tours })).toEqual([{ customer: "C1", reason: "noRoom", rep: "R1", proved: false }]);
});

const twoDays = (windows, rep = {}) => line([{ windows }], anna(rep), { days: 2 });

it.each([
  [twoDays([]), ofCustomer(notDue), "Not due", "Not due until Tuesday, and closed on the working days from then on."],
  [
    twoDays(at(8, 8.5, [2])),
    ofCustomer(notDue),
    "Not due",
    "Not due until Tuesday. From then on: No rep can get there",
  ],
  [
    twoDays(at(9, 15, [2]), { days: [1] }),
    { ...ofCustomer(notDue), reps: ofRep({ rule: "away", days: [2], name: "Leave" }).reps },
    "Not due",
    "Not due until Tuesday, and no day is left from then on. Anna is away on Tuesday (Leave).",
  ],
  [twoDays([]), ofCustomer({ ...notDue, days: [], windows: [] }), "Closed", "No visit can start on any working day:"],
  [
    twoDays(at(9, 15, [1]), { days: [2] }),
    ofRep({ rule: "holiday", days: [1], name: "Easter Monday" }),
    "Public holiday",
    "No day is left for a visit. Anna has a public holiday on Monday (Easter Monday).",
  ],
  [
    twoDays(undefined, { days: [] }),
    ofRep({ rule: "away", days: [1, 2] }),
    "Rep is away",
    "Anna is away on Monday and Tuesday.",
  ],
  [twoDays([]), ofCustomer({ ...notDue, rule: "closedOn" }), "Closed", '"Closed on" rules out Monday.'],
  [twoDays([]), ofCustomer({ ...notDue, rule: "visitDays" }), "Visit days", '"Visit days" rules out Monday.'],
])("%#: names the rule that the planner wrote", (problem, origins, label, words) => {
  const { entry, en } = explain(problem, [], origins);
  expect([entry.proved, reasonLabel(entry, "en")]).toEqual([true, label]);
  expect(en).toContain(words);
});
