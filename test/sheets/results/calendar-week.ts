// A week with every rule of a rep's calendar. Places lie on a line, where one unit is an hour's drive.
import type { Origins } from "../../../src/model/origins";
import type { Customer, Problem } from "../../../src/model/problem";
import { PROBLEM, tour } from "./support";

const at = (x: number) => ({ x, y: 0, lat: 50, lon: 8 + x / 10 });

export const meeting = (id: string, day: number, start: number): Customer => ({
  id,
  name: "Sales meeting",
  ...at(1),
  profit: 0,
  duration: 1,
  meeting: true,
  fixedVisits: [{ day, rep: "R1", start }],
});

export const WEEK: Problem = {
  ...PROBLEM,
  reps: [
    {
      ...PROBLEM.reps[0],
      ...at(0),
      days: [1, 2, 3, 5],
      costPerHour: 20,
      maxDailyVisits: 3,
      hourLimits: [{ days: [1, 2, 3, 4, 5], max: 38 }],
      onDays: [
        { days: [1], busy: [{ from: 9, to: 10, name: "Team call" }] },
        { days: [2], start: "office", end: "airport", busy: [{ from: 16, to: 17 }] },
        { days: [5], to: 12, busy: [{ from: 8, to: 9, name: "Dentist" }] },
      ],
    },
  ],
  customers: [
    { id: "C", name: "Core", ...at(2), profit: 300, duration: 0.5, windows: [{ from: 11, to: 11, days: [1] }] },
    { id: "D", name: "Dock", ...at(3), profit: 400, duration: 1, adjustments: [{ amount: -40, days: [2] }] },
    { id: "E", name: "Edge", ...at(1.5), profit: 50, duration: 0.5 },
    meeting("M", 3, 9),
  ],
  places: [
    { id: "office", name: "Head office", ...at(2.5) },
    { id: "airport", name: "Airport", ...at(4) },
    { id: "unused", ...at(90) },
  ],
};

export const WEEK_TOURS = [tour("R1", 1, "C"), tour("R1", 2, "D"), tour("R1", 3, "M E")];

export const ORIGINS: Origins = {
  customers: new Map(),
  reps: new Map([["R1", [{ rule: "away", days: [4], name: "Leave" }]]]),
};
