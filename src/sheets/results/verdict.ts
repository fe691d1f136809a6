// A result in plain words, for the Summary, the pane and the command line.
import { JOB_TEXTS } from "../../i18n/texts";
import type { Wording } from "../../model/fault-text";
import { OPTIMALITY_TOLERANCE } from "../../model/plan";
import type { PlanResult } from "./result";

export interface Verdict {
  tone: "good" | "neutral" | "warning" | "bad";
  headline: string;
  details: string[];
}

/** As a share of the value, where the gap is a share of the bound. Rounded up, so that the sentence stays true. */
function distanceText(value: number, bound: number, wording: Wording): string {
  const roundUp = (figure: number, steps: number): number => Math.ceil(figure * steps - 1e-9) / steps;
  const share = (bound - value) / value;
  if (!(value > 0 && share < 1)) return wording.amount(roundUp(bound - value, 100));
  return wording.percent(roundUp(share, share < 0.01 ? 10_000 : 1000));
}

function claimOf({ plan: { status, value, bound }, locks }: PlanResult, wording: Wording): string | undefined {
  const words = JOB_TEXTS[wording.language].results;
  if (value === null || bound === null) return undefined;
  if (status === "optimal") return locks.length ? words.optimalUnderLocks : words.optimal;
  return (locks.length ? words.withinUnderLocks : words.within)(distanceText(value, bound, wording));
}

function judged(result: PlanResult, wording: Wording): Verdict {
  const words = JOB_TEXTS[wording.language].results;
  const { plan, faults, locks, run } = result;
  if (faults?.length) return { tone: "bad", headline: words.breaks(faults.length), details: [words.breaksAdvice] };
  if (plan.status === "infeasible")
    return { tone: "bad", headline: words.infeasible, details: [words.infeasibleAdvice] };
  if (plan.value === null) return { tone: "warning", headline: words.unknown, details: [words.unknownAdvice] };

  const claim = claimOf(result, wording);
  if (!claim) return { tone: "neutral", headline: words.keepsRules, details: [words.noBound] };
  const isOptimal = plan.status === "optimal";
  const details = locks.length ? [words.locksHold] : [];
  if (faults) return { tone: isOptimal ? "good" : "neutral", headline: words.keepsRules, details: [claim, ...details] };
  if (!isOptimal) details.push(run?.wasStopped ? words.stopped : words.moreTime);
  if (plan.givenUp?.length)
    return {
      tone: "warning",
      headline: words.givesUp(plan.givenUp.length),
      details: [words.boundWithoutThem, ...details],
    };
  return { tone: isOptimal ? "good" : "neutral", headline: claim, details };
}

export function verdictOf(result: PlanResult, wording: Wording): Verdict {
  const verdict = judged(result, wording);
  const { incident } = JOB_TEXTS[wording.language].results;
  const incidents = new Set(result.plan.incidents?.map(({ job, detail }) => incident[job](detail)));
  return { ...verdict, details: [...verdict.details, ...incidents] };
}

/** Says how much of the gain over today's territories is proved, so that search noise does not pass for one. */
export function comparisonText({ plan, comparison }: PlanResult, wording: Wording): string[] {
  const words = JOB_TEXTS[wording.language].results;
  if (!comparison || plan.value === null) return [];
  const { status, value, bound } = comparison;
  if (value === null) return [status === "infeasible" ? words.todayInfeasible : words.todayUnknown];
  const today = (status === "optimal" ? words.todayEarns : words.todayFound)(wording.amount(value));
  const gain = plan.value - value;
  if (gain <= OPTIMALITY_TOLERANCE) return [today, words.freeAddsNothing];
  const adds = words.freeAdds(wording.amount(gain) + (value > 0 ? ` (${wording.percent(gain / value)})` : ""));
  if (status === "optimal") return [today, adds];
  const proved = Math.floor(plan.value - (bound ?? Infinity));
  return [today, adds, proved > 0 ? words.gainProved(wording.amount(proved)) : words.gainWithinGap];
}
