// A plan that keeps a problem's rules but is seldom its best: the best one for other profits.
import type { Random } from "../../bench/random";
import type { TourDraft } from "../../src/model/plan";
import type { Problem } from "../../src/model/problem";
import { bruteForce } from "./brute-force";
import { clearOf, driveFrom, firstStart } from "./clock";
import { shortestDay, type Call } from "./day-length";
import { driveTable } from "./drives";
import { openTo, workday } from "./workday";

export interface SampleTour extends TourDraft {
  hours: number;
  /** Both leave meetings out. */
  visits: number;
  reach: number;
  /** The earliest start of each stop, were there no break. */
  starts: number[];
}

export function samplePlan(random: Random, problem: Problem): SampleTour[] {
  const { reps, customers } = problem;
  const drawn = customers.map((customer) => ({
    ...customer,
    profit: random.chance(0.25) ? -500 : random.integer(100, 900),
  }));
  const { tours } = bruteForce({ ...problem, customers: drawn });
  const drives = driveTable(problem);
  const placeOf = (id: string) => reps.length + customers.findIndex((customer) => customer.id === id);
  return tours.map((tour, index) => {
    const base = reps.findIndex((rep) => rep.id === tour.rep);
    const today = workday(problem, base, tour.day);
    const stops = tour.stops.map(placeOf);
    const path = [tours[index - 1]?.staysOver ? placeOf(tours[index - 1].stops.at(-1)!) : today.start, ...stops];
    const calls = stops.map((place, leg): Call => {
      const customer = customers[place - reps.length];
      return {
        drive: drives[path[leg]][place],
        open: clearOf(today.busy, openTo(customer, tour.rep, tour.day), customer.duration),
        duration: customer.duration,
      };
    });
    const visits = stops.filter((place) => !customers[place - reps.length].meeting);
    let clock = today.from;
    return {
      ...tour,
      hours: shortestDay(today, calls, tour.staysOver ? 0 : drives[path.at(-1)!][today.end]),
      visits: visits.length,
      reach: Math.max(0, ...visits.map((place) => drives[base][place])),
      starts: calls.map(
        ({ drive, open, duration }) =>
          (clock = firstStart(open, driveFrom(today.busy, clock, drive)) + duration) - duration,
      ),
    };
  });
}
