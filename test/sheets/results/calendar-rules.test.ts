import { describe, expect, it } from "vitest";
import { explained } from "../../../src/job/outcome";
import { buildScene } from "../../../src/map/scene";
import { wordingFor } from "../../../src/model/fault-text";
import { indexProblem } from "../../../src/model/indexed";
import type { Customer, Problem } from "../../../src/model/problem";
import { calendarFiles } from "../../../src/sheets/handout/calendar";
import { handedOutIn } from "../../../src/sheets/handout/handed-out";
import { navigationLinks } from "../../../src/sheets/handout/navigation";
import { withMeetings } from "../../../src/sheets/results/draft/meetings";
import { checkedResult } from "../../../src/sheets/results/make-result";
import type { Draft, Lock } from "../../../src/sheets/results/result";
import { storedResult } from "../../../src/sheets/results/stored-result";
import { inputsFingerprint } from "../../../src/sheets/state/fingerprint";
import { applyEdit, type Edit } from "../../../src/taskpane/worker/edit";
import { repViewsOf } from "../../../src/taskpane/worker/rep-views";
import { meeting, ORIGINS, WEEK, WEEK_TOURS } from "./calendar-week";
import { Book, legsOf, NOW, resultOf, tour } from "./support";

const context = { problem: WEEK, language: "en", origins: ORIGINS } as const;
const result = resultOf({ problem: WEEK, tours: WEEK_TOURS });

function written(locks: Lock[] = []) {
  const book = new Book();
  book.save(resultOf({ problem: WEEK, tours: WEEK_TOURS, locks }), context);
  return book;
}

describe("the sheets", () => {
  const book = written();
  const column = (header: string) => book.table("Tours").map((row) => row[header]);
  /** With times as hours. */
  const lines = (sheet: string) =>
    book.lines(sheet).map((line) => line.replace(/\b[01]\.\d{3,}|\b0\.5\b/g, (time) => `${+(+time * 24).toFixed(2)}h`));

  it("show each rule on Tours", () => {
    expect(column("Customer")).toEqual(["C", "D", "M", "E", null, null]);
    expect(column("Calendar")).toEqual([
      "9:00–10:00 Team call (interrupts the drive)",
      null,
      "Meeting",
      null,
      "Leave",
      "8:00–9:00 Dentist",
    ]);
    expect(column("Arrival")[0]).toBeCloseTo(11 / 24);
    expect(column("Wait")[0]).toBeNull();
    expect(column("Hours")).toEqual(["8:00–18:00", "8:00–16:00, 17:00–18:00", "8:00–18:00", null, null, null]);
    expect(column("Visits")).toEqual(["1 of 3", "1 of 3", null, "1 of 3", null, null]);
    expect(book.table("Tours")[1]).toMatchObject({
      "Starts from": "Head office",
      "Ends at": "Airport",
      Margin: 400,
      Steering: -40,
      "Tour costs": 30,
      "Tour value": 330,
    });
  });

  it("show them on the Agenda, without money", () => {
    expect(lines("Agenda").slice(4, -1)).toEqual([
      "Monday · 8:00–18:00 | Leave at 8:00, home at 13:30 | Open route",
      "9h | 10h | Team call (interrupts the drive)",
      "11h | 11.5h | Core | C | 2h | Appointment | Navigate",
      "Tuesday · 8:00–16:00, 17:00–18:00 | Leave at 8:00, arrive at 10:30 | Open route",
      "8h | Start from Head office",
      "8.5h | 9.5h | Dock | D | 0.5h | Navigate",
      "9.5h | 10.5h | Drive to Airport | 1h",
      "Wednesday · 8:00–18:00 | Leave at 8:00, home at 12:30 | Open route",
      "9h | 10h | Sales meeting | 1h | Meeting | Navigate",
      "10.5h | 11h | Edge | E | 0.5h | Navigate",
      "Thursday | All day: Leave",
      "Friday | No tour",
      "8h | 9h | Dentist",
      "",
      "Working time: 11 h 30 min of at most 38 h",
      "Visits on the fullest day: 1 of at most 3",
    ]);
  });

  it("count neither a meeting as a visit, busy time as hours, nor steering as money", () => {
    expect(lines("Summary")).toEqual(
      expect.arrayContaining([
        "Visited | 3 | of 3 customers",
        "Anna | 3 | 580 | 2 | 8.5 | 0 | 19.5 | 0.35",
        "Rep | Tours | Driving | Working time | Margins | Cost per hour | Costs | Steering | Value",
        "Anna | 3 | 8.5h | 11.5h | 750 | 20 | 170 | -40 | 540",
        "Anna | Working time | 11.5h | 38h",
        "Core | Dock | (Sales meeting) | Leave | 8:00 Dentist",
      ]),
    );
    expect(book.table("Assignments").map((row) => row.Customer)).toEqual(["C", "D", "E"]);
  });

  it("come back as they were written", () => {
    const locks: Lock[] = [
      { kind: "day", day: 5 },
      { kind: "tour", rep: "R1", day: 3 },
    ];
    expect(written(locks).read(context)).toMatchObject({
      draft: { tours: WEEK_TOURS, locks },
      problems: [],
      isEdited: false,
    });
    expect(storedResult(book.data)).toEqual({ kind: "found", result });
  });
});

it("shows them in the pane", () => {
  const [anna] = repViewsOf(explained(result, context), wordingFor(WEEK, "en", true, ORIGINS));
  expect(anna).toMatchObject({ visits: 3, costPerHour: 20 });
  expect(anna.days.map(({ absence, pauses }) => absence ?? pauses[0]?.name)).toEqual([
    "Team call",
    undefined,
    undefined,
    "Leave",
    "Dentist",
  ]);
  expect(anna.tours[0].segments.map(({ kind, from, to }) => `${kind} ${from}-${to}`)).toEqual([
    "drive 8-9",
    "drive 10-11",
    "visit 11-11.5",
    "drive 11.5-13.5",
  ]);
  expect(anna.tours[1]).toMatchObject({
    start: "Head office",
    end: "Airport",
    stops: [{ profit: 400 }],
  });
});

it("leads the map and the navigation from the day's start to its end", () => {
  const scene = buildScene(WEEK, result.plan.tours)!;
  expect(scene.tours[1].points.map(({ label }) => label)).toEqual(["Head office", "Dock", "Airport"]);
  expect(scene.places.map(({ id }) => id)).toEqual(["office", "airport"]);
  expect(scene.box.right).toBe(4);
  expect(buildScene(WEEK, [])!.customers.map(({ id }) => id)).toEqual(["C", "D", "E"]);
  expect(navigationLinks(legsOf(WEEK, result.plan)[1])[0]).toContain(
    "origin=50,8.25&destination=50,8.4&waypoints=50,8.3",
  );
});

it("exports the calendar's entries, and cancels a leave that is withdrawn", () => {
  const options = { weekOf: "2027-01-11", now: NOW };
  const [{ text }] = calendarFiles(result, context, options);
  expect([...text.matchAll(/^SUMMARY:(.*)\r/gm)].map(([, title]) => title)).toEqual([
    "Core",
    "Team call (interrupts the drive)",
    "Dock",
    "Drive to Airport",
    "Sales meeting",
    "Edge",
    "Leave",
    "Dentist",
  ]);
  expect(text).toMatch(/DTSTART;VALUE=DATE:20270114\r\nDTEND;VALUE=DATE:20270115/);
  expect(Object.keys(handedOutIn(text))).toHaveLength(8);
  const [later] = calendarFiles(result, { ...context, origins: undefined }, { ...options, earlier: handedOutIn(text) });
  expect(later.text.match(/STATUS:CANCELLED/g)).toHaveLength(1);
});

describe("a meeting", () => {
  const lock: Lock = { kind: "tour", rep: "R1", day: 3 };
  const withOnly = (...meetings: Customer[]): Problem => ({
    ...WEEK,
    customers: [...WEEK.customers.slice(0, -1), ...meetings],
  });
  const stops = ({ tours }: Draft) => tours.map(({ day, stops }) => `${day}: ${stops.join(" ")}`).sort();
  const reread = (book: Book, problem: Problem) => {
    const { draft, problems } = book.read({ problem });
    return { draft: withMeetings(indexProblem(problem), draft), causes: problems.map(({ cause }) => cause) };
  };

  it("cannot be moved, dropped or added in the pane", () => {
    const [visit, to] = [
      { rep: "R1", day: 3, customer: "M" },
      { rep: "R1", day: 1 },
    ];
    const edits: Edit[] = [
      { kind: "place", customer: "M", from: visit, to },
      { kind: "drop", visit },
      { kind: "place", customer: "M", to },
    ];
    for (const edit of edits) expect(applyEdit(WEEK, { tours: WEEK_TOURS, locks: [] }, edit).tours).toEqual(WEEK_TOURS);
  });

  it.each([{ Day: "Mon" }, { Customer: null }])("stays, with a warning, after %o on the Tours sheet", (cells) => {
    const { draft, causes } = reread(written().type("M", cells), WEEK);
    expect(stops(draft)).toEqual(["1: C", "2: D", "3: M E"]);
    expect(causes).toEqual(["Sales meeting is a meeting in the calendar, so it stays with Anna, Wednesday."]);
  });

  it("leaves a locked tour without an error once the calendar drops it, and is no change of a visit", () => {
    const problem = withOnly();
    const { draft, causes } = reread(written([lock]), problem);
    expect([stops(draft), draft.locks, causes]).toEqual([["1: C", "2: D", "3: E"], [lock], []]);
    expect(checkedResult(problem, draft, { previous: result, now: NOW })).toMatchObject({
      faults: [],
      changes: { list: [] },
    });
  });

  it("follows the calendar to another day", () => {
    const { draft, causes } = reread(written([lock]), withOnly(meeting("M", 1, 14)));
    expect([stops(draft), causes]).toEqual([["1: C M", "2: D", "3: E"], []]);
  });

  it("joins a locked tour only where it fits", () => {
    const monday = (start: number) =>
      stops(reread(written([{ ...lock, day: 1 }]), withOnly(meeting("N", 1, start))).draft)[0];
    expect([monday(14), monday(11)]).toEqual(["1: C N", "1: C"]);
  });

  it("goes by its title, also where it repeats", () => {
    expect(wordingFor(withOnly(meeting("M", 1, 9), meeting("N", 2, 9)), "en").customer("N")).toBe("Sales meeting");
  });

  it("makes no plan out of an empty sheet", () => {
    expect(withMeetings(indexProblem(WEEK), { tours: [], locks: [] }).tours).toEqual([]);
    expect(stops(withMeetings(indexProblem(WEEK), { tours: [tour("R1", 1, "C")], locks: [] }))).toEqual([
      "1: C",
      "3: M",
    ]);
  });
});

it("sees a change in the drives of a further place, but none in their order", () => {
  const size = 8;
  const inMatrix = (hours: (from: number, to: number) => number, places = WEEK.places) => {
    const rows = Array.from({ length: size }, (_, from) => Array.from({ length: size }, (_, to) => hours(from, to)));
    return inputsFingerprint({ ...WEEK, places, travel: { kind: "matrix", hours: rows } });
  };
  const hours = (from: number, to: number) => from + to / 10;
  const mirrored = (place: number) => (place < 5 ? place : 12 - place);
  expect(inMatrix((from, to) => (from === 5 && to === 1 ? 9 : hours(from, to)))).not.toBe(inMatrix(hours));
  expect(inMatrix((from, to) => hours(mirrored(from), mirrored(to)), WEEK.places!.toReversed())).toBe(inMatrix(hours));
  const known = (from: number) =>
    inputsFingerprint({ ...WEEK, travel: { kind: "euclidean", hoursPerUnit: 1, known: [[from, 0, 1]] } });
  expect(known(5)).not.toBe(known(6));
});
