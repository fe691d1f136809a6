import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { calendarFiles } from "../../../src/sheets/handout/calendar";
import { handedOut, handedOutChanges } from "../../../src/sheets/handout/handed-out";
import { momentOf } from "../../../src/sheets/dates";
import { ownSheetChanges } from "../../../src/sheets/state/own-sheets";
import { Book, PROBLEM, resultOf, tour, withRep } from "../results/support";
import { Diary, eventsIn, filesOf, memoryOf, now } from "./support";

const REPS = [PROBLEM.reps[0], { ...PROBLEM.reps[0], id: "R2", name: "Ben" }];
const weeks = (count: number) => ({ ...PROBLEM, reps: REPS, days: 7 * count });
const mondayOf = (week: number) =>
  momentOf("2027-01-11", 1 + 7 * week)
    .toISOString()
    .slice(0, 10);

/** Hands out into one folder, where each file replaces the one of its name. */
class Team {
  folder = new Map();
  diaries = { R1: new Diary(), R2: new Diary() };

  handOut(week: number, problem, tours, at = now) {
    const earlier = memoryOf([...this.folder.values()]);
    const files = filesOf(tours, { weekOf: mondayOf(week), now: at, earlier }, problem);
    for (const file of files) {
      this.folder.set(file.name, file);
      this.diaries[file.rep].import(file);
    }
    return files.flatMap(eventsIn);
  }
}

const idsOf = (events) => events.map(({ UID }) => UID);

describe("calendars of overlapping plans", () => {
  it("keep the ids of what both have, repeated visits and breaks too", () => {
    const [team, problem] = [new Team(), withRep({ to: 13.5, break: { duration: 0.5, from: 10, to: 11 } }, weeks(2))];
    const first = team.handOut(0, problem, [tour("R1", 2, "C"), tour("R1", 9, "C")]);
    const second = team.handOut(1, problem, [tour("R1", 2, "C"), tour("R1", 9, "C")]);
    expect(idsOf(second).slice(0, 2)).toEqual(idsOf(first).slice(2));
    expect(team.diaries.R1.standing).toEqual(
      ["0112", "0119", "0126"].flatMap((day) => [`${day} Break`, `${day} Core`]),
    );
  });

  it("move a visit to another week, and cancel one that goes to another rep", () => {
    const team = new Team();
    const [core] = team.handOut(0, weeks(2), [tour("R1", 9, "C E")]);
    const [moved] = team.handOut(1, weeks(2), [tour("R1", 10, "C"), tour("R2", 2, "E")]);
    expect(moved.UID).toBe(core.UID);
    expect([team.diaries.R1.standing, team.diaries.R2.standing]).toEqual([["0127 Core"], ["0119 +49 Ltd"]]);
  });

  it("neither cancel nor move what has begun, by the rep's clock", () => {
    const team = new Team();
    team.handOut(0, weeks(1), [tour("R1", 1, "C"), tour("R1", 3, "E"), tour("R1", 5, "B")]);
    // 8:30 in Berlin: Wednesday's visit began at 8:09.
    team.handOut(0, weeks(1), [tour("R1", 4, "C")], new Date("2027-01-13T07:30Z"));
    expect(team.diaries.R1.standing).toEqual(["0111 Core", "0113 +49 Ltd", "0114 Core"]);
  });

  it("take what lies before the moment of planning again as past", () => {
    const [first] = filesOf([tour("R1", 1, "C"), tour("R1", 4, "E")]);
    const replanned = { from: { day: 3, time: 11 }, isSteady: true };
    const result = { ...resultOf({ tours: [tour("R1", 5, "C")] }), replanned };
    const options = { weekOf: mondayOf(0), now, earlier: first.memory };
    const [second] = calendarFiles(result, { problem: PROBLEM, language: "en" }, options);
    expect(new Diary().import(first).import(second).standing).toEqual(["0111 Core", "0115 Core"]);
  });

  it("leave the weeks of another plan alone, and remember them", () => {
    const team = new Team();
    team.handOut(1, weeks(1), [tour("R1", 1, "C E")]);
    expect(team.handOut(0, weeks(1), [tour("R1", 1, "C")])).toHaveLength(1);
    team.handOut(1, weeks(1), [tour("R1", 2, "C")]);
    expect(team.diaries.R1.standing).toEqual(["0111 Core", "0119 Core"]);
  });

  it("take back the end of a plan that was shortened, and bring a visit forward from an older plan", () => {
    const team = new Team();
    team.handOut(0, weeks(4), [tour("R1", 15, "C E"), tour("R1", 22, "B")]);
    team.handOut(0, weeks(3), [tour("R1", 15, "C E")]);
    team.handOut(1, weeks(1), [tour("R1", 1, "C")]);
    expect(team.diaries.R1.standing).toEqual(["0118 Core", "0125 +49 Ltd"]);
  });

  it("always leave the diary with the plan's visits ahead, and with all that is past", () => {
    const visit = fc.tuple(fc.constantFrom("R1", "R2"), fc.nat(27), fc.constantFrom("C", "E"));
    const step = fc.record({
      back: fc.nat(1),
      length: fc.integer({ min: 1, max: 4 }),
      wait: fc.nat(9),
      visits: fc.array(visit),
    });
    fc.assert(
      fc.property(fc.array(step, { minLength: 2, maxLength: 5 }), (steps) => {
        const team = new Team();
        let today = 1;
        for (const { back, length, wait, visits } of steps) {
          today += wait;
          const week = Math.floor((today - 1) / 7) + 1 - back;
          const stamp = (day: number) => momentOf("2027-01-11", day).toISOString().slice(5, 10).replace("-", "");
          const [from, to] = [stamp(Math.max(today, 7 * week + 1)), stamp(7 * (week + length))];
          const ahead = visits.filter(([, day]) => day < 7 * length && day + 1 + 7 * week >= today);
          const tours = [...new Map(ahead.map(([rep, day, id]) => [rep + day, tour(rep, day + 1, id)])).values()];
          const before = structuredClone({ R1: team.diaries.R1.standing, R2: team.diaries.R2.standing });
          team.handOut(week, weeks(length), tours, momentOf("2027-01-11", today));
          for (const [rep, { standing }] of Object.entries(team.diaries)) {
            const planned = tours
              .filter((each) => each.rep === rep)
              .map(({ day, stops }) => `${stamp(day + 7 * week)} ${stops[0] === "C" ? "Core" : "+49 Ltd"}`);
            expect(standing.filter((line) => line >= from && line.slice(0, 4) <= to)).toEqual(planned.sort());
            expect(standing.filter((line) => line < from)).toEqual(before[rep].filter((line) => line < from));
          }
        }
      }),
      { seed: 1, numRuns: 30 },
    );
  });
});

describe("the workbook's memory", () => {
  it("is read as the first release wrote it, and mends the doubles of that release", () => {
    const plans = [0, 1].map(
      (week) => filesOf([tour("R1", 9 - 7 * week, "C")], { weekOf: mondayOf(week) }, weeks(2))[0],
    );
    const diary = new Diary().import(plans[0]).import(plans[1]);
    expect(diary.standing).toHaveLength(2);
    const book = Book.with();
    const calendars = Object.fromEntries([...diary.events.keys()].map((id) => [id, Date.UTC(2027, 0, 19, 10)]));
    book.apply(ownSheetChanges(book.data, [], "en", { calendars }).changes);
    const options = { weekOf: mondayOf(1), earlier: handedOut(book.data), now: new Date(+now + 1000) };
    expect(diary.import(filesOf([tour("R1", 2, "C")], options, weeks(2))[0]).standing).toEqual(["0119 Core"]);
  });

  it("forgets what is long over", () => {
    const book = Book.with();
    const handOut = (tours, options = {}) =>
      book.apply(handedOutChanges(book.data, filesOf(tours, { earlier: handedOut(book.data), ...options }, weeks(2))));
    handOut([tour("R1", 8, "C"), tour("R1", 9, "E")]);
    handOut([tour("R1", 9, "E")]);
    expect(Object.keys(handedOut(book.data))).toHaveLength(2);
    handOut([tour("R1", 1, "E")], { weekOf: mondayOf(8), now: new Date(mondayOf(8)) });
    expect(Object.keys(handedOut(book.data))).toHaveLength(1);
  });
});
