import { describe, expect, it } from "vitest";
import { explainLeftOut } from "../../src/advice/left-out";
import { reasonLabel, reasonTexts } from "../../src/advice/reason-text";
import { indexProblem } from "../../src/model/indexed";
import { schedulePlan } from "../../src/model/schedule";
import { line } from "./cases";

const tour = (stops, day = 1) => ({ rep: "R1", day, stops });
const at = (from, to, days?) => [{ from, to, days }];
const matrix = (hours) => ({ travel: { kind: "matrix" as const, hours } });
const night = { overnight: { cost: 90, maxNights: 1 } };

function explainFirst(problem, drafts = [], origins?) {
  const { tours, faults } = schedulePlan(indexProblem(problem), drafts);
  expect(faults).toEqual([]);
  const [entry] = explainLeftOut(problem, { tours }, origins);
  return { entry, en: reasonTexts(problem, "en")(entry), de: reasonTexts(problem, "de")(entry) };
}

describe("proofs", () => {
  it.each([
    [
      line([{ x: 3, windows: at(9, 10.7) }]),
      { reason: "tooLate", arrival: 11, latest: 10.7 },
      "arrives 11:00 at the earliest; the window ends 10:42",
    ],
    [
      line([{ x: 3, windows: at(9, 10) }], [{}, { x: 0.5 }]),
      { reason: "tooLate", rep: "R2", arrival: 10.5 },
      "the nearest, rep R2",
    ],
    [line([{ x: 2, windows: at(14, 15) }]), { reason: "homeTooLate", arrival: 17, latest: 16 }, "back at 17:00"],
    [
      line([{ x: 2 }], [{ maxDailyHours: 4 }]),
      { reason: "dayTooLong", hours: 5, limit: 4 },
      "at least 5 h; the limit is 4 h",
    ],
    [
      line([{ x: 4, duration: 3 }], [{}], { days: 2 }),
      { reason: "needsNight", hours: 11, limit: 8 },
      "only with a night away",
    ],
    [line([{ x: 4, duration: 3 }]), { reason: "homeTooLate" }, "back at 19:00"],
    [line([{ x: 9 }], [night], { days: 5 }), { reason: "tooFarForNights" }, "nights away that are allowed"],
    [line([{ windows: at(9, 12, [2]) }], [{ days: [1] }], { days: 2 }), { reason: "closed" }, "closed"],
    [
      line([{ x: 2 }], [{ maxReachHours: 1.5 }]),
      { reason: "outOfReach", hours: 2, limit: 1.5 },
      "2 h; the limit is 1 h 30 min",
    ],
    [line([{ reps: ["R2"] }], [{}, { x: 20 }]), { reason: "repNotAllowed", rep: "R1" }, "but rep R1 could"],
    [line([{ x: 3, reps: ["R1"], windows: at(8, 9) }]), { reason: "tooLate" }, "No allowed rep can"],
    [line([{ maxVisits: 0 }]), { reason: "noVisitWanted" }, "is 0"],
    [line([{}], [{ maxTours: 0 }]), { reason: "noRepWorks" }, "No rep is available"],
    [
      line([{ duration: 6 }], [{ break: { duration: 0.5, from: 12, to: 13 } }]),
      { reason: "noRoomForBreak" },
      "no room for the break",
    ],
    [line([{}], [{}], { lockedTours: [tour([])] }), { reason: "daysLocked" }, "locked"],
    [
      line(
        [{}],
        [{}],
        matrix([
          [0, 1],
          [null, 0],
        ]),
      ),
      { reason: "noRoad" },
      "road there and back",
    ],
  ])("%#: $1.reason", (problem, expected, words) => {
    const { entry, en, de } = explainFirst(problem);
    expect(entry).toMatchObject({ customer: "C1", proved: true, ...expected });
    expect(en).toContain(words);
    expect(en + de).not.toMatch(/undefined|NaN|this plan|diesem Plan/);
    expect(reasonLabel(entry, "de")).not.toBe(reasonLabel(entry, "en"));
  });

  it("tells a customer who is not due from one who is closed", () => {
    const notDue = { rule: "notDue", dueDay: 9, days: [1, 2, 3, 4, 5], windows: at(0, 24) };
    const origins = { customers: new Map([["C1", [notDue]]]), reps: new Map() };
    const { entry, en } = explainFirst(line([{ windows: [] }], [{}], { days: 5 }), [], origins);
    expect(entry).toEqual({ customer: "C1", reason: "notDue", dueDay: 9, proved: true });
    expect(en).toBe("Not due until 4 days after the plan ends.");
  });

  it("counts the way by another customer where that is quicker than the direct drive", () => {
    const roads = matrix([
      [0, 5, 1],
      [1, 0, 1],
      [1, 1, 0],
    ]);
    expect(explainFirst(line([{ windows: at(8, 10) }, {}], [{}], roads)).entry).toMatchObject({
      reason: "tooLate",
      arrival: 11,
    });
    const { entry, en } = explainFirst(line([{ windows: at(8, 11) }, {}], [{}], roads));
    expect(entry).toMatchObject({ reason: "onlyViaOthers", proved: false, direct: { reason: "tooLate", arrival: 13 } });
    expect(en).toContain("not ruled out");
  });

  it("claims no proof where rounding makes two short drives quicker than one", () => {
    const travel = { kind: "euclidean" as const, hoursPerUnit: 1, rounding: { mode: "down" as const, step: 1 } };
    const problem = line(
      [
        { x: 1.8, windows: at(8, 8.5) },
        { x: 0.9, duration: 0 },
      ],
      [{}],
      { travel },
    );
    expect(explainFirst(problem).entry.proved).toBe(false);
  });
});

describe("reasons that hold for one plan", () => {
  it.each([
    [
      line([{ x: 2, profit: 15 }, {}]),
      [tour(["C2"])],
      { reason: "costsMore", cost: 20, loss: 5 },
      "costs 20, 5 more than the visit earns",
    ],
    [
      line([{ x: 4, duration: 3, profit: 100 }], [night], { days: 2 }),
      [],
      { reason: "costsMore", cost: 170, withNight: true },
      "with a night away",
    ],
    [
      line([{ duration: 4, profit: 400 }, { duration: 4 }]),
      [tour(["C2"])],
      { reason: "displaced", instead: ["C2"], loss: 100 },
      "100 less",
    ],
    [line([{}, {}], [{ maxVisits: 1 }]), [tour(["C2"])], { reason: "displaced", loss: 0 }, "equally good"],
    [line([{}, {}]), [tour(["C2"])], { reason: "wouldGain", instead: [], gain: 500 }, "500 more"],
    [
      line([{ duration: 4 }, { duration: 4, minVisits: 1 }]),
      [tour(["C2"])],
      { reason: "noRoom", rep: "R1" },
      "no simple exchange",
    ],
  ])("%#: $2.reason", (problem, drafts, expected, words) => {
    const { entry, en, de } = explainFirst(problem, drafts);
    expect(entry).toMatchObject({ customer: "C1", proved: false, ...expected });
    expect(en).toContain(words);
    expect(en).toMatch(/^In this plan/);
    expect(de).toMatch(/^In diesem Plan/);
  });

  it("explains a plan that was edited until it broke a rule", () => {
    const problem = line([{}, { x: 7 }]);
    const { tours } = schedulePlan(indexProblem(problem), [tour(["C2"])]);
    expect(explainLeftOut(problem, { tours })).toMatchObject([
      { customer: "C1", reason: "wouldGain", instead: ["C2"] },
    ]);
  });
});
