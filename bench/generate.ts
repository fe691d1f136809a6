// Sales weeks on an invented map: a few large towns and many small ones, a few large accounts and many small ones,
// and more customers than the reps can visit.
import type { Coordinates, Customer, Problem, Rep, TimeWindow } from "../src/model/problem";
import { harden } from "./harden";
import { Random } from "./random";
import type { WeekSpec } from "./weeks";

const KM_PER_DEGREE = 111.2;
const CENTRE = { lat: 51, lon: 10 };
const WEEKDAYS = [1, 2, 3, 4, 5];

/** In km from the centre. */
interface Town {
  east: number;
  north: number;
  radius: number;
}

function near(random: Random, { east, north, radius }: Town): Coordinates {
  const lat = CENTRE.lat + (north + radius * random.normal()) / KM_PER_DEGREE;
  const lon = CENTRE.lon + (east + radius * random.normal()) / (KM_PER_DEGREE * Math.cos((lat * Math.PI) / 180));
  return { lat: Number(lat.toFixed(5)), lon: Number(lon.toFixed(5)) };
}

/** The largest first. */
function randomTowns(random: Random, { customers, km }: WeekSpec): Town[] {
  return Array.from({ length: Math.ceil(customers / 2) }, (_, rank) => ({
    east: random.between(-km / 2, km / 2),
    north: random.between(-km / 2, km / 2),
    radius: 1 + 5 / Math.sqrt(rank + 1),
  }));
}

/** Squaring favours the first ranks: the largest tenth of the towns get a third of the customers. */
const townBySize = (random: Random, towns: Town[]): Town => towns[Math.floor(towns.length * random.next() ** 2)];

/** Each rep lives in whichever of a few towns is farthest from the other reps, as a firm would hire them. */
function randomBases(random: Random, towns: Town[], { reps, km }: WeekSpec): Town[] {
  const inland = towns.filter(({ east, north }) => Math.max(Math.abs(east), Math.abs(north)) < 0.4 * km);
  const bases: Town[] = [];
  const room = (town: Town): number =>
    Math.min(km, ...bases.map(({ east, north }) => Math.hypot(east - town.east, north - town.north)));
  while (bases.length < reps) {
    const candidates = Array.from({ length: 4 }, () => townBySize(random, inland));
    bases.push(candidates.reduce((a, b) => (room(b) > room(a) ? b : a)));
  }
  return bases;
}

function randomWindows(random: Random, duration: number): TimeWindow[] {
  const draw = random.next();
  const open = (from: number, to: number): TimeWindow => ({ from, to: to - duration });
  if (draw < 0.4) return [open(random.pick([8, 9]), 18)];
  if (draw < 0.55) return [open(8, 12.5)];
  if (draw < 0.7) return [open(13, 18)];
  if (draw < 0.8) return [open(9, 12.5), open(14, 18)];
  const from = random.stepped(9, 14.5, 0.5);
  return [{ from, to: draw < 0.97 ? from + 2 : from }];
}

/** Some shops close for a day, and some for an afternoon. */
function byWeekday(random: Random, windows: TimeWindow[], duration: number): TimeWindow[] {
  if (random.chance(0.6)) return windows;
  const short = random.pick(WEEKDAYS);
  const others = windows.map((window) => ({ ...window, days: WEEKDAYS.filter((day) => day !== short) }));
  return random.chance(0.4) ? others : [...others, { from: 9, to: 13 - duration, days: [short] }];
}

function randomCustomer(random: Random, town: Town, id: string, { isCity }: WeekSpec): Customer {
  const profit = Math.round(170 * Math.exp(0.6 * random.normal()));
  const duration = random.pick(profit > 300 ? [0.75, 1, 1, 1.5] : [0.5, 0.5, 0.75, 1]);
  const windows = randomWindows(random, duration);
  return {
    id,
    ...near(random, town),
    profit,
    duration,
    windows: isCity ? byWeekday(random, windows, duration) : windows,
  };
}

export function generateWeek(spec: WeekSpec, seed: number): Problem {
  const random = new Random(1_000_003 * seed + 1009 * spec.customers + spec.km);
  const towns = randomTowns(random, spec);
  const reps = randomBases(random, towns, spec).map((town, index): Rep => ({
    id: `R${index + 1}`,
    ...near(random, town),
    from: 8,
    to: 17,
    ...(spec.hasBreaks && { break: { duration: 0.5, from: 12, to: 13 } }),
    ...(spec.hasNights && { overnight: { cost: 90, maxNights: 2 } }),
  }));
  const customers = Array.from({ length: spec.customers }, (_, index) =>
    randomCustomer(random, townBySize(random, towns), `C${index + 1}`, spec),
  );
  const problem: Problem = {
    format: 1,
    days: WEEKDAYS.length,
    costPerHour: spec.isCity ? 30 : 45,
    travel: { kind: "geo", speedKmh: spec.isCity ? 30 : 60, detourFactor: 1.3 },
    reps,
    customers,
  };
  if (spec.isHard) return harden(random, problem).problem;
  return (spec.shapes ?? []).reduce((shaped, shape) => shape(shaped, random), problem);
}
