// What each option gains over the first, how sure that is, and which option to propose.
import { gapOf } from "../../model/plan";
import { TOLERANCE } from "../../territories/curve";
import type { Option, Study } from "../../territories/study";
import { sum } from "../../territories/team";
import type { TeamChange } from "./request";

/** The option that is proposed earns this share of the largest gain. */
const MOST_OF_IT = 0.8;
/** Of what the reps concerned earn. Two seasons with the same owners can differ by as much. */
const LEAST_SHARE = 0.005;

export interface Gain {
  gain: number;
  /** Of the largest. Undefined where there is none. */
  share?: number;
  /** The part by which it lies above the bound of the first option. */
  proved: number;
  certainty: "proved" | "partlyProved" | "withinGap" | "none";
  /** Whether it is neither chance nor too small to show in a season. */
  isReliable: boolean;
  gap: number;
}

/** What the reps who give or take customers earn without moves. */
function stakeOf({ owners }: Option, first: Option): number {
  const concerned = new Set(owners.flatMap((rep, k) => (rep === first.owners[k] ? [] : [rep, first.owners[k]])));
  return Math.abs(sum([...concerned].map((rep) => first.reps[rep].margins - first.reps[rep].costs)));
}

export function gainsOf({ options }: Study): Gain[] {
  const [first] = options;
  const largest = Math.max(...options.map(({ gain }) => gain));
  const isExact = first.bound - first.value < TOLERANCE;
  return options.map((option) => {
    const { value, bound, gain, marginOfError } = option;
    const proved = Math.max(0, Math.min(gain, value - first.bound));
    const certainty = gain <= 0 ? "none" : isExact ? "proved" : proved >= 1 ? "partlyProved" : "withinGap";
    const isChance = certainty === "withinGap" && value - first.value <= marginOfError;
    return {
      gain,
      share: largest > 0 && gain >= 0 ? gain / largest : undefined,
      proved,
      certainty,
      isReliable: !isChance && gain > LEAST_SHARE * stakeOf(option, first),
      gap: gapOf(value, bound),
    };
  });
}

/** The fewest moves that earn most of the reliable gain. A band comes first, and a new rep needs a full share. */
export function recommendedOf(study: Study & { changes: TeamChange[] }): number {
  const { options, changes } = study;
  if (changes.some(({ kind }) => kind === "newRep")) return options.length - 1;
  const gains = gainsOf(study);
  const first = options.findIndex(({ excess }) => excess <= options.at(-1)!.excess);
  const further = (k: number): number => options[k].gain - options[first].gain;
  const isWorthIt = (k: number): boolean =>
    first === 0
      ? gains[k].isReliable
      : further(k) > Math.max(options[k].marginOfError, LEAST_SHARE * stakeOf(options[k], options[first]));
  const sound = [...options.keys()].filter((k) => k === first || (k > first && isWorthIt(k)));
  return sound.find((k) => further(k) >= MOST_OF_IT * Math.max(...sound.map(further)))!;
}
