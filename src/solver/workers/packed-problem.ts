import type { Problem } from "../../model/problem";

/**
 * The problem as it is sent to workers, which only look its travel times up. A message turns each figure of a plain
 * array into an object of its own, so a large matrix would take three times the memory in each worker.
 */
export function packedProblem(problem: Problem): Problem {
  const { travel } = problem;
  if (travel.kind !== "matrix") return problem;
  const hours = travel.hours.map((row) => {
    const packed = new Float64Array(row.length);
    for (let to = 0; to < row.length; to++) packed[to] = row[to] ?? Infinity;
    return packed as ArrayLike<number> as number[];
  });
  return { ...problem, travel: { ...travel, hours } };
}
