// A rep's figures as "before → after", for the pane and the command line.
import { formatFor } from "../../i18n/format";
import type { Language } from "../../i18n/language";
import type { Described, RepLine, RepSide } from "../../sheets/territories/described";

/** `result` is the margin less costs, or the visits where there is no money. */
export type RepTexts = Record<"customers" | "workload" | "coverage" | "driving" | "result", string>;

export function repTexts({ team, inPoints }: Described, { before, after }: RepLine, language: Language): RepTexts {
  const { number, percent } = formatFor(language);
  const share = (figure?: number): string => (figure === undefined ? "–" : percent(Math.round(100 * figure) / 100));
  const both = (textOf: (side: RepSide) => string): string =>
    (team.before ? [before, after] : [after]).map((side) => (side ? textOf(side) : "–")).join(" → ");
  return {
    customers: both(({ customers }) => number(customers, 0)),
    workload: both(({ workload }) => share(workload)),
    coverage: both(({ coverage }) => share(coverage.at(-1))),
    driving: both(({ driving }) => number(driving, 0)),
    result: both(({ visits, margin }) => number(inPoints ? visits : margin, 0)),
  };
}
