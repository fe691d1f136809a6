/** How many lines a cell takes in a column of that width. */
type Lines = (width: number) => number;

/** Enough to judge by. */
const MOST_ROWS = 200;

/** Shares a width among three columns, each at least as wide as its `least`, so that the rows take the fewest lines. */
export function sharedWidths(rows: Lines[][], least: number[], total: number): number[] {
  const sample = rows.filter((_, index) => index % Math.ceil(rows.length / MOST_ROWS) === 0);
  const spare = total - least.reduce((a, b) => a + b);
  const lines = least.map((width, column) =>
    Array.from({ length: spare + 1 }, (_, more) => sample.map((row) => row[column](width + more))),
  );
  let best = { cost: Infinity, shares: [0, 0, 0] };
  for (let first = 0; first <= spare; first++)
    for (let second = 0; first + second <= spare; second++) {
      const shares = [first, second, spare - first - second];
      const heights = sample.map((_, row) => Math.max(...shares.map((more, column) => lines[column][more][row])));
      // Of equally good ways, the most even one.
      const cost = heights.reduce((a, b) => a + b, Math.hypot(...shares) / (spare + 1));
      if (cost < best.cost) best = { cost, shares };
    }
  return least.map((width, column) => width + best.shares[column]);
}
