// The results as a Markdown table, printed row by row.
import { formatFor } from "../src/i18n/format";
import { gapOf } from "../src/model/plan";
import type { Measurement } from "./measure";
import type { Rival } from "./pyvrp";

export interface Result extends Measurement {
  name: string;
  timeLimit: number;
  margins?: number;
  rival?: Rival;
}

const format = formatFor("en");
const whole = (figure: number | null): string => (figure === null ? "–" : format.number(figure, 0));

export const rivalValue = ({ rival }: Result): number | undefined =>
  rival && "value" in rival ? rival.value : undefined;

/** Above 1 where we are ahead: by more value or, where everyone is visited, by less driving. */
function ratioOf(result: Result): number | undefined {
  const [{ plan, margins = 0 }, theirs] = [result, rivalValue(result)];
  if (theirs === undefined || theirs === margins) return undefined;
  return plan.value === null ? 0 : 1 + (plan.value - theirs) / Math.abs(theirs - margins);
}

const shareOfGap = ({ plan: { value, bound }, margins = 0 }: Result): number | undefined =>
  value === null || bound === null ? undefined : gapOf(value - margins, bound - margins);

/** The empty plan, which is there from the start, does not count. */
const firstPlanSeconds = ({ history }: Result): number | undefined => history.find(({ value }) => value)?.seconds;

type Column = [header: string, cell: (result: Result) => string];

const OURS: Column[] = [
  ["Case                ", ({ name }) => name],
  ["Status    ", ({ plan }) => plan.status],
  ["    Value", ({ plan }) => whole(plan.value)],
  ["    Bound", ({ plan }) => whole(plan.bound)],
  ["    Gap", (result) => (result.plan.gap === null ? "–" : `${(100 * (shareOfGap(result) ?? 0)).toFixed(2)}%`)],
  ["First plan (s)", (result) => firstPlanSeconds(result)?.toFixed(2) ?? "–"],
  ["Time (s)", ({ seconds }) => seconds.toFixed(1)],
  ["Limit (s)", ({ timeLimit }) => `${timeLimit}`],
  ["Peak (MB)", ({ peakMegabytes }) => whole(peakMegabytes)],
];

const THEIRS: Column[] = [
  ["PyVRP".padStart(22), ({ rival }) => (!rival ? "–" : "value" in rival ? whole(rival.value) : rival.reason)],
  [" Ratio", (result) => ratioOf(result)?.toFixed(4) ?? "–"],
];

const line = (cells: string[]): string => `| ${cells.join(" | ")} |`;

/** A header's padding sets its column's width, and spaces after it align the column left. */
export function table(withRival: boolean): { head: string; row: (result: Result) => string } {
  const columns = withRival ? [...OURS, ...THEIRS] : OURS;
  const headers = columns.map(([header]) => header);
  const isLeft = (header: string): boolean => header.endsWith(" ");
  const fit = (text: string, header: string): string =>
    isLeft(header) ? text.padEnd(header.length) : text.padStart(header.length);
  return {
    head: `${line(headers)}\n${line(headers.map((header) => (isLeft(header) ? "-" : ":").padStart(header.length, "-")))}`,
    row: (result) => line(columns.map(([header, cell]) => fit(cell(result), header))),
  };
}

const mean = (figures: number[]): number => figures.reduce((sum, figure) => sum + figure, 0) / figures.length;

export function summary(results: Result[]): string {
  const gaps = results.flatMap((result) => shareOfGap(result) ?? []);
  const ratios = results.flatMap((result) => ratioOf(result) ?? []);
  const proved = results.filter(({ plan }) => plan.status === "optimal" || plan.status === "infeasible");
  return [
    `${proved.length} of ${results.length} proved.`,
    gaps.length && `Mean gap ${format.percent(mean(gaps))}.`,
    ratios.length &&
      `Mean ratio to PyVRP ${mean(ratios).toFixed(4)} over ${ratios.length}, least ${Math.min(...ratios).toFixed(4)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
