import { expect, test } from "vitest";
import type { Tour } from "../../src/model/plan";
import { marginOfError } from "../../src/territories/gain";
import { strip, studied } from "./support";

const weeksWorth = (...values: number[]) => ({ tours: values.map((value) => [{ value } as Tour]) });

test("the margin of error is Student's, for the difference in the same weeks", () => {
  const today = weeksWorth(100, 900, 300, 500);
  expect(marginOfError(weeksWorth(110, 910, 310, 510), today)).toBe(0);
  // Four weeks of each give 0, 40, 80 and 120, with a standard error of 25.82. The quantile is 3.182.
  expect(marginOfError(weeksWorth(100, 910, 320, 530), today)).toBeCloseTo(82.2, 0);
});

test("a better pick of visits is no gain where intervals stretch instead", async () => {
  // Each rep has time for about half of their customers, who all lie at the common base. The first has the best.
  const { week, ...rest } = strip(8, () => 0, [7]);
  const reps = week.reps.map((rep) => ({ ...rep, x: 0, y: 0, days: [1] }));
  const customers = week.customers.map((each, k) => ({ ...each, x: 0, y: 0, duration: 4, profit: k < 4 ? 300 : 200 }));
  const team = { ...rest, week: { ...week, reps, customers }, owners: customers.map((_, k) => Number(k >= 4)) };
  const gainsIf = async (keepsRhythm: boolean) =>
    (await studied({ ...team, keepsRhythm }, { largestExact: 0 })).options.map(({ gain }) => gain);
  expect((await gainsIf(false)).at(-1)).toBeCloseTo(4 * 2 * 100);
  expect((await gainsIf(true)).at(-1)).toBeLessThan(400);
});

test("a new rep is offered a share of the customers even where that gains nothing", async () => {
  // One rep has time for everyone, and the new one lives next door.
  const { week, ...rest } = strip(8, () => 0, [7]);
  const reps = week.reps.map((rep) => ({ ...rep, x: 0, y: 0 }));
  const customers = week.customers.map((each) => ({ ...each, x: 0.1, y: 0 }));
  const { options } = await studied({ ...rest, week: { ...week, reps, customers } }, { largestExact: 0 });
  expect(options.map(({ moves }) => moves)).toEqual([0, 4]);
  expect(options[1].gain).toBeLessThan(0);
});
