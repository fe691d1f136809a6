// Holds the estimate of driving times against a router's. Each file is { places: [[lat, lon], …], minutes: [[…], …] }.
import { readFileSync } from "node:fs";
import { samplePairs } from "../src/geo/roads/useful-pairs";
import { calibrate } from "../src/model/calibration";
import type { KnownDrive } from "../src/model/problem";
import { estimateHours, greatCircleKm } from "../src/model/travel";
import { surroundingsOf } from "../src/sheets/read/travel/cities";

/** Tours drive mostly to near places, so each place is paired with its neighbours of these ranks. */
const RANKS = [1, 2, 4, 8, 16, 32, 64, 128, 256];

for (const file of process.argv.slice(2)) {
  const data = JSON.parse(readFileSync(file, "utf8")) as { places: [number, number][]; minutes: number[][] };
  const places = data.places.map(([lat, lon]) => ({ lat, lon, urban: surroundingsOf(lat, lon).urban }));
  const sample = samplePairs(places);
  const known = sample.flatMap((targets, from) =>
    [...targets].map((to): KnownDrive => [from, to, data.minutes[from][to] / 60]),
  );
  const pairs = places.flatMap((place, from) => {
    const km = places.map((other) => greatCircleKm(place, other));
    const nearest = [...places.keys()].sort((a, b) => km[a] - km[b]);
    return nearest.filter((to, rank) => RANKS.includes(rank) && !sample[from].has(to)).map((to) => [from, to]);
  });
  const estimates = {
    constant: { kind: "geo", speedKmh: 60, detourFactor: 1.3 },
    realistic: { kind: "road" },
    calibrated: { kind: "road", ...calibrate(places, known) },
  } as const;
  for (const [name, travel] of Object.entries(estimates)) {
    let [real, bias, error] = [0, 0, 0];
    for (const [from, to] of pairs) {
      const difference = 60 * estimateHours(travel, places[from], places[to]) - data.minutes[from][to];
      real += data.minutes[from][to];
      bias += difference;
      error += Math.abs(difference);
    }
    console.log(
      `${file} ${name}: bias ${Math.round((100 * bias) / real)}%, error ${Math.round((100 * error) / real)}%`,
    );
  }
}
