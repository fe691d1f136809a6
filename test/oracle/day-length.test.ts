// The oracle's own timing, against a day that is played quarter by quarter with every choice tried.
import { expect, test } from "vitest";
import { Random } from "../../bench/random";
import { shortestDay } from "./day-length";
import { randomBusy } from "./random-calendar";
import { upTo } from "./random-problem";

/** All times are whole quarters of an hour. The last call is the return. */
function shortestByQuarters({ from, to, break: rule, busy }, calls) {
  const isFree = (begin, length) => !busy.some((block) => begin < block.to && begin + length > block.from);
  const known = new Map();

  function hoursLeft(clock, next, driven, owes) {
    if (clock > to) return Infinity;
    const key = `${clock} ${next} ${driven} ${owes}`;
    if (known.has(key)) return known.get(key);
    const { drive, open, duration } = calls[next];
    const step = isFree(clock, 0.25) ? 0.25 : 0;
    const choices = [step + hoursLeft(clock + 0.25, next, Math.min(drive, driven + step), owes)];
    if (owes && clock >= rule.from && clock <= rule.to && isFree(clock, rule.duration))
      choices.push(rule.duration + hoursLeft(clock + rule.duration, next, driven, false));
    if (driven === drive && !open && (!owes || clock <= rule.to)) choices.push(0);
    if (driven === drive && open?.some(([first, last]) => clock >= first && clock <= last) && isFree(clock, duration))
      choices.push(duration + hoursLeft(clock + duration, next + 1, 0, owes));
    known.set(key, Math.min(...choices));
    return known.get(key);
  }

  const departures = upTo(4 * (to - from) + 1).map((quarter) => from + (quarter - 1) / 4);
  return Math.min(...departures.map((depart) => hoursLeft(depart, 0, 0, depart < rule?.from)));
}

test("the shortest day is that of the best choices, with busy times and a break", () => {
  let possible = 0;
  for (let seed = 1; seed <= Number(process.env.FIELDWEEK_CASES ?? 1500); seed++) {
    const random = new Random(seed);
    const time = (low, high) => random.stepped(low, high, 0.25);
    const length = (most) => (random.chance(0.2) ? 0 : time(0, most));
    const window = (from) => [from, from + length(3)];
    const [from, to] = window(time(10, 13));
    const hours = {
      from: 8,
      to: 17,
      break: random.chance(0.7) ? { duration: time(0.25, 1), from, to: Math.min(to, from + 1.5) } : undefined,
      busy: randomBusy(random, 8, 17, 0.25).sort((a, b) => a.from - b.from),
    };
    const calls = upTo(random.integer(0, 3)).map((number) => ({
      drive: length(1.5),
      open: random.chance(0.3)
        ? [[0, 24]]
        : upTo(random.integer(1, 2)).map(() => window(time(7 + number, 11 + number))),
      duration: length(1.5),
    }));
    const lastDrive = length(2);
    const expected = shortestByQuarters(hours, [...calls, { drive: lastDrive }]);
    expect(shortestDay(hours, calls, lastDrive), `seed ${seed}`).toBe(expected);
    if (expected < Infinity) possible++;
  }
  expect(possible).toBeGreaterThan(500);
});
