import { expect, test } from "vitest";
import { annealing, liveSeason } from "../../bench/season/live";
import { scoreSeason } from "../../bench/season/score";
import { generateTeam } from "../../bench/season/team";

test("a season's score counts early visits and each turn that was missed", () => {
  const account = { lat: 50, lon: 10, class: "A", every: 7, last: -4, owner: "R1" };
  const team = {
    reps: ["R1", "R2"].map((id) => ({ id, lat: 50.1, lon: 10 })),
    customers: [
      { ...account, id: "C1" },
      { ...account, id: "C2", class: "B", every: 14 },
    ],
  };
  // C1's gaps are 7, 2 and 18 days, and C2 is not seen for 30.
  const tours = [3, 5, 23].map((day) => ({ rep: day === 5 ? "R2" : "R1", day, stops: ["C1"] }));
  expect(scoreSeason(team as never, tours, 26)).toEqual({
    visits: 3,
    onRhythm: 1 / 5,
    classA: 1 / 4,
    longestGap: 18 / 7,
    quietestDay: 0,
    byOwner: 2 / 3,
    kmPerVisit: expect.closeTo(22.2, 1),
  });
});

async function season(load: number, settings?) {
  const team = generateTeam({ name: "", customers: 130, reps: 1, km: 60, intervals: [7, 14, 28], load }, 3);
  return scoreSeason(team, await liveSeason(team, 12, annealing(1000), settings), 82);
}

test("with time to spare, rhythms are kept on all weekdays, with less driving than without the setting", async () => {
  const [steered, plain] = [await season(0.5), await season(0.5, {})];
  expect(steered.onRhythm).toBeGreaterThan(0.98);
  expect(steered.quietestDay).toBeGreaterThan(Math.max(0.1, plain.quietestDay));
  expect(steered.kmPerVisit).toBeLessThan(plain.kmPerVisit);
});

test("under overload, the important customers keep their rhythm and no one starves", async () => {
  const { onRhythm, classA, longestGap } = await season(1.2);
  expect(onRhythm).toBeLessThan(0.8);
  expect(classA).toBeGreaterThan(0.9);
  expect(longestGap).toBeLessThanOrEqual(3);
});

test("the customers of a remote town fall into step, so that it is driven to once for all of them", async () => {
  const team = generateTeam({ name: "", customers: 60, reps: 1, km: 50, intervals: [7, 21, 56], load: 0.6 }, 3);
  const { lat, lon } = team.reps[0];
  const town = [-2, -5, -10, -16, -19, -24].map((last, k) => ({
    ...team.customers[0],
    ...{ id: `far ${k}`, every: 28, last, minutes: 30, hours: "Mo-Fr 8-18", lat: lat + 0.7 + 0.01 * k, lon },
  }));
  const tours = await liveSeason({ ...team, customers: [...team.customers, ...town] }, 16, annealing(600));
  const later = tours.filter(({ day }) => day > 56).map(({ stops }) => stops.filter((id) => id.startsWith("far")));
  const sizes = later.map(({ length }) => length).filter(Boolean);
  // Each by its own date, there would be a drive in each of these eight weeks.
  expect(sizes.length).toBeLessThanOrEqual(3);
  expect(sizes.reduce((a, b) => a + b)).toBeGreaterThanOrEqual(2 * town.length - 1);
});
