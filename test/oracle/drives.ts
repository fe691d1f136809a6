import type { Coordinates, Problem } from "../../src/model/problem";

/** The angle between two points of the globe, by Vincenty's formula for a sphere. */
function centralAngle(a: Coordinates, b: Coordinates): number {
  const [p, q, turn] = [a.lat!, b.lat!, b.lon! - a.lon!].map((degrees) => (degrees / 180) * Math.PI);
  const { sin, cos } = Math;
  const across = Math.hypot(cos(q) * sin(turn), cos(p) * sin(q) - sin(p) * cos(q) * cos(turn));
  return Math.atan2(across, sin(p) * sin(q) + cos(p) * cos(q) * cos(turn));
}

/** `[from][to]` in hours, over reps, customers and further places. Infinity is no road. */
export function driveTable({ travel, reps, customers, places: further = [] }: Problem): number[][] {
  const places = [...reps, ...customers, ...further];
  const table = places.map((a, from) =>
    places.map((b, to) => {
      if (travel.kind === "matrix") return travel.hours[from][to] ?? Infinity;
      if (travel.kind === "geo") return ((6371.0088 * centralAngle(a, b)) / travel.speedKmh) * travel.detourFactor;
      return Math.sqrt((a.x! - b.x!) ** 2 + (a.y! - b.y!) ** 2) * travel.hoursPerUnit;
    }),
  );
  if (travel.kind !== "matrix") for (const [from, to, hours] of travel.known ?? []) table[from][to] = hours ?? Infinity;
  if (!travel.rounding) return table;
  const { step } = travel.rounding;
  const lift = travel.rounding.mode === "down" ? 0 : 0.5;
  return table.map((row) => row.map((hours) => Math.floor(hours / step + lift + 1e-9) * step));
}
