// The search keeps its own copy of time along a tour. Here it is held to the model's, as a tour grows and shrinks.
import { expect, test } from "vitest";
import { Random } from "../../bench/random";
import { randomDay } from "../oracle/random-day";
import { growingTour, seeds } from "./helpers";
import { scheduledDay } from "./scheduled-day";

const SIZE = 8;

test("the search overlooks no room for a visit, and judges each tour as the model does", () => {
  const counts = { inserted: 0, refused: 0, broken: 0 };
  for (const seed of seeds(500)) {
    const problem = randomDay(seed, SIZE);
    const { kind, known, rounding } = problem.travel;
    // Where a detour may save time, the search is free to overlook that it makes room.
    const isMetric = kind !== "matrix" && !known && !rounding;
    const { tourOf } = scheduledDay(problem);
    const withoutLimit = scheduledDay({ ...problem, reps: [{ ...problem.reps[0], maxDailyHours: undefined }] });
    const tour = growingTour(problem);
    const random = new Random(-seed);
    const agrees = (state) => {
      const scheduled = state.stops.length ? tourOf(state.stops) : { value: 0 };
      const isSame = scheduled ? state.holds && Math.abs(state.value - scheduled.value) < 1e-6 : !state.holds;
      if (!isSame) expect.fail(`Seed ${seed}: ${JSON.stringify({ state, scheduled })}`);
      return state.holds;
    };

    let stops = [];
    for (let move = 0; move < 20; move++) {
      const customer = random.integer(0, SIZE - 1);
      if (stops.includes(customer)) {
        const others = stops.filter((stop) => stop !== customer);
        const changed = random.chance(0.5) ? others : others.toSpliced(random.integer(0, others.length), 0, customer);
        if (agrees(tour.replace(changed))) stops = changed;
        else counts.broken++;
        tour.replace(stops);
        continue;
      }
      const grown = tour.insert(customer);
      const fits = (_, after) => tourOf(stops.toSpliced(after, 0, customer));
      if (!grown && isMetric && [...stops, "end"].some(fits)) expect.fail(`Seed ${seed}: ${customer} fits [${stops}]`);
      const holds = grown && agrees(grown);
      // Only the day's length is estimated before an insertion, and checked after it.
      if (grown && !holds && !withoutLimit.tourOf(grown.stops)) expect.fail(`Seed ${seed}: no time for ${grown.stops}`);
      counts[holds ? "inserted" : "refused"]++;
      if (holds) stops = grown.stops;
      else tour.replace(stops);
    }
  }
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(150);
});
