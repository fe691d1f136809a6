import { describe, expect, it } from "vitest";
import { indexProblem } from "../../../../src/model/indexed";
import { diffPlans } from "../../../../src/sheets/results/changes/diff";
import { addVisit, dropVisit, moveVisit, setNight } from "../../../../src/sheets/results/draft/edits";
import { addLock } from "../../../../src/sheets/results/draft/locks";
import { PROBLEM, tour, TOURS } from "../support";

const indexed = indexProblem(PROBLEM);
const draft = { tours: TOURS, locks: [] };
const [monday, wednesday] = [1, 3].map((day) => ({ rep: "R1", day }));

describe("edits", () => {
  it("move a visit within its tour, and leave the old draft as it was", () => {
    const moved = moveVisit(indexed, draft, { ...monday, customer: "A" }, { ...monday, position: 1 });
    expect(moved.tours[0].stops).toEqual(["B", "A", "C"]);
    expect(draft.tours[0].stops).toEqual(["A", "B", "C"]);
  });

  it("add a visit where it breaks no rule, though an earlier place costs the same", () => {
    const start = { tours: [tour("R1", 1, "A")], locks: [] };
    expect(addVisit(indexed, start, "B", monday).tours).toEqual([tour("R1", 1, "A B")]);
    expect(addVisit(indexed, start, "B", wednesday).tours[1]).toEqual(tour("R1", 3, "B"));
  });

  it("take a visit's lock along, but not a time that was confirmed for another day", () => {
    const visit = { ...monday, customer: "B" };
    const confirmed = addLock(addLock(draft, { kind: "visit", ...visit }), { kind: "confirmed", ...visit, start: 12 });
    expect(moveVisit(indexed, confirmed, visit, { rep: "R2", day: 1 }).locks).toEqual([
      { ...confirmed.locks[0], rep: "R2" },
    ]);
    expect(moveVisit(indexed, confirmed, visit, wednesday).locks).toEqual([
      { kind: "visit", ...wednesday, customer: "B" },
    ]);
    expect(dropVisit(confirmed, visit).locks).toEqual([]);
  });

  it("keep the drive home in step with the night before it", () => {
    const away = setNight(indexed, draft, wednesday, true);
    expect(away.tours).toContainEqual(tour("R1", 4, ""));
    expect(dropVisit(away, { ...monday, customer: "A" }).tours).toContainEqual(tour("R1", 4, ""));
    expect(setNight(indexed, away, wednesday, false)).toEqual(draft);
    expect(dropVisit(away, { ...wednesday, customer: "E" }).tours).toEqual([TOURS[0], TOURS[2]]);
  });
});

describe("diffPlans", () => {
  it("finds nothing between equal plans", () => expect(diffPlans(TOURS, [...TOURS].reverse())).toEqual([]));

  it("names every kind of change", () => {
    expect(diffPlans(TOURS, [tour("R1", 1, "C F A", true), tour("R1", 3, "E B")])).toEqual([
      { kind: "added", customer: "F", to: monday },
      { kind: "dropped", customer: "007", from: { rep: "R2", day: 1 } },
      { kind: "moved", customer: "B", from: monday, to: wednesday },
      { kind: "reordered", ...monday },
      { kind: "nightAdded", ...monday },
    ]);
  });

  it("moves only that one of several visits which moved", () => {
    const changes = diffPlans([tour("R1", 1, "A"), tour("R1", 3, "A")], [tour("R1", 3, "A"), tour("R1", 5, "A")]);
    expect(changes).toEqual([{ kind: "moved", customer: "A", from: monday, to: { rep: "R1", day: 5 } }]);
  });
});
