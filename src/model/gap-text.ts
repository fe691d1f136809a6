// How far a plan may be from the best, in words. Whatever shows a gap to a person takes it from here.
import type { Format } from "../i18n/format";
import { JOB_TEXTS } from "../i18n/texts";
import { accountOf, realCustomers, type Account } from "./account";
import { indexProblem, type IndexedProblem } from "./indexed";
import { OPTIMALITY_TOLERANCE, type Tour } from "./plan";
import type { Problem } from "./problem";
import { allDays, isDemanded, mostVisits, openWindows } from "./rules";

export interface GapText {
  /** To stand beside the label "Gap": "0.6%", "2.4% of driving", or an amount. */
  figure: string;
  /** What the bound proves, as a sentence. */
  claim: string;
  /** The same in hours or money, where the claim's percentage is not the plan's gap but a share of the costs. */
  claimWithoutShare?: string;
  /** The same in a few words, with the same percentage. */
  brief: string;
  /** What a reader needs to know beside the claim. */
  remark?: string;
  /** Where hardly anything but the costs is left to improve: those costs, against which the gap is to be seen. */
  costs?: number;
}

interface BoundedPlan {
  value: number;
  bound: number;
  tours: Tour[];
}

/** The share of all possible visits from which on the margins are as good as settled. */
const NEARLY_ALL = 0.95;

/** Undefined where a percentage would mislead: of nothing, of a loss, or of less than the part itself. */
export const shareOf = (part: number, whole: number): number | undefined =>
  whole > 0 && part < whole ? part / whole : undefined;

/** Each figure of a claim is rounded up, so that the claim stays true. */
const roundUp = (figure: number, steps: number): number => Math.ceil(figure * steps - 1e-9) / steps;

const roundShareUp = (share: number): number => roundUp(share, share < 0.01 ? 10_000 : 1000);

/** The visits that earn something or are demanded, as far as the customers' own rules allow them. */
function possibleVisits(problem: Problem): number {
  const days = allDays(problem);
  let visits = 0;
  for (const customer of realCustomers(problem)) {
    const earns = customer.profit > 0 || customer.adjustments?.some(({ amount }) => amount > 0);
    if (!earns && !isDemanded(customer)) continue;
    visits += Math.min(mostVisits(customer), days.filter((day) => openWindows(customer, day).length > 0).length);
  }
  return visits;
}

/** Whether costs are hours of driving at one rate. Otherwise a plan could drive far less and yet cost as much. */
function paysOnlyForDriving({ problem, repDay }: IndexedProblem): boolean {
  const days = problem.reps.flatMap((_, rep) => allDays(problem).map((day) => repDay(rep, day)));
  return days.every((day) => day.costPerHour === days[0].costPerHour && day.tourCost(0, true) === 0);
}

/** The problem is looked at once, so that a run can ask many times a second. */
export function gapTexts(problem: Problem, format: Format, underLocks = false): (plan: BoundedPlan) => GapText {
  const words = JOB_TEXTS[format.language].gap;
  const { brief } = words;
  const proved = { figure: format.percent(0), brief: brief.optimal(underLocks) };
  const indexed = indexProblem(problem);
  const [possible, isDriving] = [possibleVisits(problem), paysOnlyForDriving(indexed)];
  const hasMargins = problem.customers.some(({ profit }) => profit > 0);
  const isSteered = problem.customers.some(({ adjustments }) => adjustments?.length);
  const { optimal, within } = isSteered ? words.steered : words;
  const amount = (figure: number): string => format.amount(roundUp(figure, figure < 100 ? 100 : 1));

  /** A plan that earns as much from its visits is worth at most the bound, so it saves at most the gap. */
  function saving(gap: number, share: number, { costs, driving }: Account): GapText {
    const kind = isDriving ? "driving" : "costs";
    const percent = format.percent(roundShareUp(share));
    const hours = format.hours(roundUp(share * driving, format.clock ? 60 : 100));
    return {
      figure: words.shareOf[kind](percent),
      claim: words.saving({
        underLocks,
        isSteered,
        share: words.saved[kind](percent),
        size: isDriving ? words.hoursWorth(hours, amount(gap)) : amount(gap),
      }),
      claimWithoutShare: words.saving({
        underLocks,
        isSteered,
        share: isDriving ? words.ofDriving(hours) : amount(gap),
      }),
      brief: brief.saving(words.saved[kind](percent)),
      remark: words.anyPlan(amount(gap), underLocks),
      costs,
    };
  }

  /** The plan's own gap, a share of the bound, so that it reads the same wherever it stands. */
  function belowBound(value: number, bound: number, namesSteering: boolean): GapText | undefined {
    if (shareOf(bound - value, value) === undefined) return undefined;
    const figure = format.percent(roundShareUp((bound - value) / bound));
    return { figure, claim: words.below(figure, underLocks, namesSteering), brief: brief.within(figure, underLocks) };
  }

  /** With no amount: as a share of the driving where nearly everyone is visited, and otherwise of the whole. */
  function inPoints({ value, bound, tours }: BoundedPlan): GapText {
    const { points } = JOB_TEXTS[format.language];
    const gap = bound - value;
    if (gap <= OPTIMALITY_TOLERANCE) return { ...proved, claim: underLocks ? words.optimal(true) : points.optimal };
    const { costs, visits, driving } = accountOf(indexed, tours);
    if (visits >= NEARLY_ALL * possible && shareOf(gap + OPTIMALITY_TOLERANCE, costs)) {
      const [kind, percent] = [isDriving ? "driving" : "costs", format.percent(roundShareUp(gap / costs))] as const;
      const hours = isDriving ? format.hours(roundUp((gap / costs) * driving, format.clock ? 60 : 100)) : "";
      return {
        figure: words.shareOf[kind](percent),
        claim: points.saving(words.saved[kind](percent), hours, underLocks),
        ...(isDriving && { claimWithoutShare: points.saving(words.ofDriving(hours), "", underLocks) }),
        brief: brief.saving(words.saved[kind](percent)),
        costs,
      };
    }
    return belowBound(value, bound, false) ?? { figure: "–", claim: points.tooWide, brief: brief.tooWide };
  }

  if (problem.inPoints) return inPoints;
  return ({ value, bound, tours }) => {
    const gap = bound - value;
    if (gap <= OPTIMALITY_TOLERANCE) return { ...proved, claim: optimal(underLocks) };
    const inMoney = {
      figure: amount(gap),
      claim: within(amount(gap), underLocks),
      brief: isSteered ? brief.tooWide : brief.within(amount(gap), underLocks),
    };
    const account = accountOf(indexed, tours);
    const { costs, visits } = account;
    if (costs > OPTIMALITY_TOLERANCE && (!hasMargins || visits >= NEARLY_ALL * possible)) {
      const share = shareOf(gap + OPTIMALITY_TOLERANCE, costs) && gap / costs;
      return share ? saving(gap, share, account) : { ...inMoney, remark: words.tooWide, costs };
    }
    return belowBound(value, bound, isSteered) ?? inMoney;
  };
}
