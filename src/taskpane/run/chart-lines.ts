// The geometry of the chart of value and bound.
import type { Progress } from "../../solver/api";

export type Point = [x: number, y: number];

interface ChartLines {
  value: Point[];
  bound: Point[];
}

/** The first bound and the first plan are far off. The chart spans at most this many times the present gap. */
const GAPS_IN_VIEW = 5;
const LEAST_SHARE = 0.004;

/**
 * Step lines up to `now`, with x and y from 0 to 1 and y downwards. What is out of view lies beyond those. Given
 * `costs`, they set the scale, as margins that every plan earns would flatten the lines.
 */
export function chartLines(history: Progress[], now: number, costs?: number): ChartLines {
  const known = (key: "value" | "bound"): Point[] =>
    history.flatMap((point): Point[] => (point[key] === null ? [] : [[point.seconds, point[key]]]));
  const [values, bounds] = [known("value"), known("bound")];
  const last = [values, bounds].flatMap((line) => line.slice(-1).map(([, y]) => y));
  const all = [...values, ...bounds].map(([, y]) => y);
  const [low, high] = [Math.min(...last), Math.max(...last)];
  const room = (Math.max(high - low, LEAST_SHARE * (costs ?? Math.abs(high)), 1) * (GAPS_IN_VIEW - 1)) / 2;
  const top = Math.min(Math.max(...all), high + room);
  const bottom = Math.max(Math.min(...all), low - room);
  const down = (y: number): number => (top > bottom ? Math.max(-1, Math.min(2, (top - y) / (top - bottom))) : 0.5);
  // From when both are known: the time before is spent on today's territories, or on a first plan.
  const since = Math.max(...[values, bounds].map((line) => line[0]?.[0] ?? 0));
  const across = (seconds: number): number => (now > since ? Math.max(0, seconds - since) / (now - since) : 0);
  const steps = (line: Point[]): Point[] =>
    line.flatMap(([seconds, y], index): Point[] => [
      [across(seconds), down(y)],
      [index + 1 < line.length ? across(line[index + 1][0]) : 1, down(y)],
    ]);
  return { value: steps(values), bound: steps(bounds) };
}
