import { describe, expect, it } from "vitest";
import type { Problem } from "../../../src/model/problem";
import { navigationLinks } from "../../../src/sheets/handout/navigation";
import { read } from "../read/support";
import { MARGIN } from "../../../src/sheets/layout/paper";
import { Book, legsOf, planOf, PROBLEM, resultOf, tour, withRep } from "../results/support";

const ids = Array.from({ length: 14 }, (_, index) => `C${index}`);
const GEO: Problem = {
  ...PROBLEM,
  travel: { kind: "geo", speedKmh: 600, detourFactor: 1 },
  reps: [{ id: "R1", lat: 50, lon: 0, from: 8, to: 18, overnight: { cost: 1, maxNights: 1 } }],
  customers: ids.map((id, index) => ({
    id,
    name: "A&B",
    lat: 50 + (index + 1) / 100,
    lon: -10,
    profit: 9,
    duration: 0,
  })),
};

const linksOf = (problem: Problem, ...drafts: ReturnType<typeof tour>[]) =>
  legsOf(problem, planOf(problem, drafts)).flatMap((legs) => navigationLinks(legs));

const pointsOf = (link: string) =>
  ["origin", "waypoints", "destination"].flatMap((name) => new URL(link).searchParams.get(name)?.split("|") ?? []);

describe("navigation links", () => {
  it("lead from the base through the visits and back", () => {
    expect(linksOf(GEO, tour("R1", 1, "C0 C9"))).toEqual([
      "https://www.google.com/maps/dir/?api=1&origin=50,0&destination=50,0&waypoints=50.01,-10%7C50.1,-10&travelmode=driving",
    ]);
  });

  it("split a long tour without losing a stop", () => {
    const [first, second] = linksOf(GEO, tour("R1", 1, ids.join(" "))).map(pointsOf);
    expect([first.length, second.length, second[0]]).toEqual([9, 8, first.at(-1)]);
    expect(new Set([...first, ...second]).size).toBe(15);
  });

  it("end and start where the night is spent", () => {
    const points = linksOf(GEO, tour("R1", 1, "C0", true), tour("R1", 2, "")).map(pointsOf);
    expect(points).toEqual([
      ["50,0", "50.01,-10"],
      ["50.01,-10", "50,0"],
    ]);
  });

  const vaguely = (streets: (string | undefined)[]) => {
    const vague = (Street?: string) => ({ Street, Postcode: "24103", Accuracy: "Postcode area" });
    const customers = [...streets.map(vague), { ...vague("Exact 1"), Accuracy: "House" }];
    const { problem, destinations } = read({ customers, reps: [{ ...vague("Base 1"), ID: "C1" }] });
    const stops = problem.customers.map(({ id }) => id).join(" ");
    return navigationLinks(legsOf(problem, planOf(problem, [tour("C1", 1, stops)]))[0], destinations);
  };

  it("lead to the street address where the position is only a postcode's", () => {
    expect(vaguely(["Süd & Nord|#2 + 3", undefined]).map(pointsOf)).toEqual([
      ["Base 1, 24103", "Süd & Nord #2 + 3, 24103", "54.3,10.1", "54.3,10.1", "Base 1, 24103"],
    ]);
  });

  it("stay short enough with long addresses", () => {
    const links = vaguely(Array(8).fill("улица ".repeat(15)));
    expect(Math.max(...links.map(({ length }) => length))).toBeLessThanOrEqual(2048);
    expect(links.flatMap((link) => pointsOf(link).slice(1))).toHaveLength(10);
  });

  it("do not exist for X and Y", () => expect(linksOf(PROBLEM, tour("R1", 1, "A"))).toEqual([]));
});

describe("the agenda", () => {
  const agendaOf = (result = resultOf(), context = {}) =>
    new Book().save(result, context).changes.sheets.find(({ name }) => name === "Agenda")!;

  it("starts a page for each rep", () => {
    const { rows, print } = agendaOf();
    expect([0, ...print!.breaksBefore!].map((row) => rows[row][0]?.value)).toEqual(["Anna", "Ben"]);
  });

  const pagesOf = (stopsOnDays: number[], details = []) => {
    const customers = Array.from({ length: 60 }, (_, k) => ({ ...GEO.customers[0], id: `C${k}`, name: `Shop ${k}` }));
    const problem = withRep({ name: "Ida" }, { ...GEO, customers });
    const tours = stopsOnDays.map((count, k) =>
      tour(
        "R1",
        k + 1,
        customers
          .slice(0, count)
          .map(({ id }) => id)
          .join(" "),
      ),
    );
    const context = { problem, details: new Map(customers.map(({ id }) => [id, details])) };
    const { rows, print, rowHeights, columnWidths } = agendaOf(resultOf({ problem, tours }), context);
    // A4 between margins of half an inch, in a broad font of 11 points whose digits take 7.
    const printed = columnWidths.slice(0, print.columnCount);
    expect((11 * 523) / printed.reduce((points, width) => points + 7 * (width + 5 / 7), 0)).toBeGreaterThan(9);
    return [0, ...print.breaksBefore].map((top, k) => {
      const page = rows.slice(top, print.breaksBefore[k]);
      // Letter is the shorter paper.
      expect(page.reduce((sum, _, row) => sum + rowHeights[top + row], 0)).toBeLessThan(792 - 2 * MARGIN.end);
      return page.map((row) => row.map((cell) => cell?.value));
    });
  };
  const headingsOf = (page) => page.flatMap(([first]) => (/^(Ida|Start|\w+day)/.test(first) ? first : []));

  it("prints at 9 points or more, breaks between days, and repeats the heading", () =>
    expect(pagesOf([9, 9, 9, 9, 9]).map(headingsOf)).toEqual([
      ["Ida", "Start", "Monday", "Tuesday", "Wednesday"],
      ["Ida", "Start", "Thursday", "Friday"],
    ]));

  it("names a day again that no page holds, and loses none of its visits", () => {
    const pages = pagesOf([2, 50, 1]);
    expect(pages.map(headingsOf)).toEqual([
      ["Ida", "Start", "Monday"],
      ["Ida", "Start", "Tuesday"],
      ["Ida", "Start", "Tuesday (continued)", "Wednesday"],
    ]);
    expect(pages.flat().filter((row) => /^Shop/.test(row[2]))).toHaveLength(53);
  });

  it("shows the chosen columns among the notes", () => {
    const details = [
      { header: "Contact", kind: "contact", text: "Ida" },
      { header: "Phone", kind: "phone", text: "0431 123456" },
      { header: "Gate", text: "=north side" },
    ];
    expect(pagesOf([1], details)[0][5][5]).toBe("Ida · 0431 123456 · Gate: =north side");
  });

  it("fits two days of eight visits with a contact and a phone number on a page", () => {
    const details = [
      { header: "Contact", kind: "contact", text: "Mrs Hughes" },
      { header: "Phone", kind: "phone", text: "0161 496 0934" },
      { header: "Notes", kind: "notes", text: "Parking at the rear" },
    ];
    expect(headingsOf(pagesOf([8, 8], details)[0])).toEqual(["Ida", "Start", "Monday", "Tuesday"]);
  });

  it("has a link for each tour and each stop, beside what is printed", () => {
    const { rows, print } = agendaOf(resultOf({ problem: GEO, tours: [tour("R1", 1, "C0"), tour("R1", 2, "C1")] }), {
      problem: GEO,
    });
    expect(rows.flatMap((row) => row.slice(0, print.columnCount)).filter((cell) => cell?.link)).toEqual([]);
    expect(rows.flat().flatMap((cell) => (cell?.link ? pointsOf(cell.link).join(" ") : []))).toEqual([
      "50,0 50.01,-10 50,0",
      "50.01,-10",
      "50,0 50.02,-10 50,0",
      "50.02,-10",
    ]);
  });

  it("shows dates, addresses, breaks and nights in order", () => {
    const problem = withRep({ break: { duration: 0.5, from: 11, to: 11.5 }, overnight: { cost: 5, maxNights: 1 } });
    const locks = [{ kind: "confirmed", rep: "R1", day: 1, customer: "B", start: 12 } as const];
    const result = resultOf({
      problem,
      locks,
      weekOf: "2027-01-11",
      tours: [tour("R1", 1, "A B", true), tour("R1", 2, "")],
    });
    const { rows } = agendaOf(result, { problem, addresses: new Map([["A", "1 High St"]]) });
    const texts = rows.map((row) =>
      row.flatMap((cell) => (typeof cell?.value === "string" ? cell.value : [])).join(" | "),
    );
    expect(texts.slice(4, 11)).toEqual([
      "Monday, 11 January 2027 | Leave at 8:30, night away",
      "Acme | 1 High St | Start by 9:30",
      "Break",
      "Bolt | Confirmed; 30 min to wait",
      "Night away near Bolt",
      "Tuesday, 12 January 2027 | Leave at 8:00, home at 9:30",
      "Drive home",
    ]);
    expect(texts).toContain("No tours are planned.");
  });
});
