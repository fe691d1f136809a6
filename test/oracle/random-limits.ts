// Limits and demands that bind. Drawn blindly, most would be idle or impossible, so they are fitted to a sample plan:
// the best one for other profits. That plan meets them on the dot, and the best one for the real profits seldom does.
import type { Random } from "../../bench/random";
import type { TourDraft } from "../../src/model/plan";
import type { Problem, Rep } from "../../src/model/problem";
import { samplePlan, type SampleTour } from "./sample-plan";

export const sum = (figures: number[]) => figures.reduce((a, b) => a + b, 0);
const tidied = (hours: number) => Number(hours.toFixed(9));

/** The sample's own figure, or now and then a little less. */
export const fitted = (random: Random, figure: number, by: number) =>
  tidied(figure > by && random.chance(0.35) ? figure - by : figure);

function limitReps(random: Random, { reps }: Problem, sample: SampleTour[], step: number, density: number): void {
  const tighter = (figure: number, by: number) => fitted(random, figure, by);
  const limits: [keyof Rep, (tours: SampleTour[]) => number][] = [
    ["maxTours", (tours) => tighter(tours.length, 1)],
    ["maxDailyHours", (tours) => tighter(Math.max(0, ...tours.map((tour) => tour.hours)), step) || 4],
    ["maxTotalHours", (tours) => tighter(sum(tours.map((tour) => tour.hours)), step) || 5],
    ["maxReachHours", (tours) => tighter(Math.max(0, ...tours.map((tour) => tour.reach)), step) || 1],
    ["maxVisits", (tours) => tighter(sum(tours.map((tour) => tour.visits)), 1) || 1],
    ["minVisits", (tours) => sum(tours.map((tour) => tour.visits)) || Number(random.chance(0.5))],
  ];
  for (const [field, limitFor] of limits.filter(() => random.chance(density))) {
    for (const rep of random.some(reps, 0.7)) {
      const limit = limitFor(sample.filter((tour) => tour.rep === rep.id));
      if (Number.isFinite(limit)) Object.assign(rep, { [field]: limit });
    }
  }
  for (const rep of reps) if (rep.minVisits! > rep.maxVisits!) rep.minVisits = rep.maxVisits;
}

function requireVisits(random: Random, { customers }: Problem, sample: SampleTour[]): void {
  for (const customer of random.some(customers, 0.4)) {
    const visits = sample.filter((tour) => tour.stops.includes(customer.id)).length;
    customer.minVisits = visits || Number(random.chance(0.4));
    if (customer.minVisits === customer.maxVisits && random.chance(0.5)) delete customer.maxVisits;
  }
}

function fixVisits(random: Random, { customers, days }: Problem, sample: SampleTour[]): void {
  const visits = sample.flatMap((tour) => tour.stops.map((id, index) => ({ ...tour, id, start: tour.starts[index] })));
  for (const { id, day, rep, start } of visits.length ? random.some(visits, 0.2).slice(0, 3) : []) {
    const customer = customers.find((other) => other.id === id)!;
    const fixedDay = random.chance(0.3) ? random.integer(1, days) : day;
    if (customer.fixedVisits?.some((fixed) => fixed.day === fixedDay)) continue;
    const fixed = {
      day: fixedDay,
      ...(random.chance(0.5) && { rep }),
      ...(random.chance(0.5) && { start: tidied(start) }),
    };
    (customer.fixedVisits ??= []).push(fixed);
  }
}

function lockTours(random: Random, problem: Problem, sample: SampleTour[]): void {
  const trips: TourDraft[][] = [];
  sample.forEach(({ rep, day, stops, staysOver }, index) => {
    if (!sample[index - 1]?.staysOver) trips.push([]);
    trips.at(-1)!.push({ rep, day, stops, ...(staysOver && { staysOver }) });
  });
  const locked = trips.length ? random.some(trips, 0.2).flat() : [];
  if (locked.length && random.chance(0.25)) locked[0].stops = [...locked[0].stops].reverse();
  const atHome = { rep: random.pick(problem.reps).id, day: random.integer(1, problem.days), stops: [] };
  const isFree = !sample.some(({ rep, day }) => rep === atHome.rep && day === atHome.day);
  problem.lockedTours = isFree && random.chance(0.6) ? [...locked, atHome] : locked;
}

export function addLimitsAndDemands(random: Random, problem: Problem, step: number): void {
  const density = random.pick([0, 0.15, 0.25, 0.25, 0.45]);
  if (density === 0 || problem.customers.length === 0) return;
  fitLimitsAndDemands(random, problem, samplePlan(random, problem), step, density);
}

/** `density` is about the chance of each rule. */
export function fitLimitsAndDemands(
  random: Random,
  problem: Problem,
  sample: SampleTour[],
  step: number,
  density: number,
): void {
  limitReps(random, problem, sample, step, density);
  if (random.chance(1.5 * density)) requireVisits(random, problem, sample);
  if (random.chance(density)) fixVisits(random, problem, sample);
  if (random.chance(density)) lockTours(random, problem, sample);
}
