// What a log or a CRM's report says became of a visit.
import { lazy } from "../../../i18n/lexicon";
import type { Meaning } from "../../../i18n/vocabulary";
import { plainWords, wordsPattern } from "../values/status";
import { parseYesNo } from "../values/words";

export type VisitResult = "done" | "missed" | "planned";

const patterns = lazy(() => {
  const of = (meaning: Meaning<"visitLog">): RegExp => wordsPattern("visitLog", meaning);
  return { done: of("done"), missed: of("missed"), planned: of("planned"), not: of("not"), remote: of("remote") };
});

/** "Completed - no show" and "not completed" are missed, while "completed, no order" is done. */
export function parseVisitResult(text: string): VisitResult | undefined {
  const isYes = parseYesNo(text);
  if (isYes !== undefined) return isYes ? "done" : "missed";
  const words = plainWords(text);
  const { done, missed, planned, not } = patterns();
  if (missed.test(words)) return "missed";
  if (planned.test(words)) return "planned";
  return done.test(words) ? (not.test(words.slice(0, words.search(done))) ? "missed" : "done") : undefined;
}

/** A phone call or an email is no visit. */
export const saysRemote = (text: string): boolean => patterns().remote.test(plainWords(text));
