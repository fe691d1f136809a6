import { expect, test } from "vitest";
import { calibrate } from "../../src/model/calibration";
import { roadHours } from "../../src/model/road-estimate";

const PLACES = Array.from({ length: 30 }, (_, k) => ({ lat: 50 + 0.002 * 1.25 ** k, lon: 8 }));

function drivesAt(localFactor, farFactor) {
  const hours = roadHours({ kind: "road", localFactor, farFactor }, PLACES);
  return PLACES.flatMap((_, from) => PLACES.map((_, to) => [from, to, hours(from, to)]));
}

test("many drives give both factors back, whatever a ferry or a missing road says", () => {
  const fit = calibrate(PLACES, [...drivesAt(1.6, 0.8), [0, 1, 3], [2, 3, null]]);
  expect(fit).toEqual({ localFactor: expect.closeTo(1.6, 1), farFactor: expect.closeTo(0.8, 1), count: 30 * 29 });
});

test("one drive scales both alike", () => {
  expect(calibrate(PLACES, [drivesAt(1.4, 1.4)[9]])).toEqual({ localFactor: 1.4, farFactor: 1.4, count: 1 });
});

test("drives that say nothing give no fit", () => {
  expect(
    calibrate(
      [...PLACES, {}],
      [
        [0, 1, 0],
        [0, 1, null],
        [0, 0, 1],
        [0, 30, 1],
      ],
    ),
  ).toBeUndefined();
});
