// Reasons in the planner's words.
import type { Language } from "../i18n/language";
import { JOB_TEXTS } from "../i18n/texts";
import { wordingFor, type Wording } from "../model/fault-text";
import { OPTIMALITY_TOLERANCE } from "../model/plan";
import type { Problem } from "../model/problem";
import type { NotVisited, PlanReason, ProvedReason } from "./reasons";

type AnyReason = ProvedReason | PlanReason;

export interface ReasonWording extends Wording {
  days: number;
  /** "No rep", or "No allowed rep" where the customer has a list of reps. */
  noRep: string;
  /** The visit would earn as much as it costs or displaces. */
  isTie(reason: { loss: number }): boolean;
  /** For a reason that quotes another. */
  sentence(reason: AnyReason): string;
}

type Sentences = {
  [Code in AnyReason["reason"]]: [
    label: string,
    text: (reason: AnyReason & { reason: Code }, w: ReasonWording) => string,
  ];
};

export interface ReasonTexts {
  noRep: { any: string; allowed: string };
  sentences: Sentences;
}

const isTie = ({ loss }: { loss: number }): boolean => loss < OPTIMALITY_TOLERANCE;

function sentence(reason: AnyReason, words: ReasonWording): string {
  const [, write] = JOB_TEXTS[words.language].reasons.sentences[reason.reason];
  return (write as (reason: AnyReason, words: ReasonWording) => string)(reason, words);
}

/** A few words, to filter or group by. */
export const reasonLabel = ({ reason }: NotVisited, language: Language): string =>
  JOB_TEXTS[language].reasons.sentences[reason][0];

/** Gives the sentence for an entry. `clock` says whether times are clock times, if the workbook tells. */
export function reasonTexts(problem: Problem, language: Language, clock?: boolean): (entry: NotVisited) => string {
  const wording = { ...wordingFor(problem, language, clock), days: problem.days, isTie };
  const { any, allowed } = JOB_TEXTS[language].reasons.noRep;
  const [open, restricted] = [any, allowed].map((noRep) => {
    const words: ReasonWording = { ...wording, noRep, sentence: (reason) => sentence(reason, words) };
    return words;
  });
  const hasOwnReps = new Set(problem.customers.filter(({ reps }) => reps).map(({ id }) => id));
  return (entry) => (hasOwnReps.has(entry.customer) ? restricted : open).sentence(entry);
}
