// Whether a status says that a customer is no longer one, or an owner's name that there is none.
import { anyOf, lazy, LEXICONS } from "../../../i18n/lexicon";
import type { Meaning, WordGroup } from "../../../i18n/vocabulary";
import { spaced } from "../find/units";

/** A longer text is a remark: "closed for lunch on Fridays". */
const MOST_WORDS = 4;

export const plainWords = (text: string): string =>
  spaced(text)
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/[^\p{L}]+/gu, " ")
    .trim();

/** Finds any of a meaning's words, in any language, as whole words of what `plainWords` gives. */
export function wordsPattern<Group extends WordGroup>(group: Group, meaning: Meaning<Group>): RegExp {
  const words = LEXICONS.flatMap((lexicon) => lexicon.words(group, meaning)).map(plainWords);
  return new RegExp(`(?:^| )${anyOf(words)}(?: |$)`);
}

const patterns = lazy(() => ({
  inactive: wordsPattern("status", "inactive"),
  active: wordsPattern("status", "active"),
}));

/** In any language: "CLOSED_PERMANENTLY", "Inaktiv", "fermé définitivement". */
export function saysInactive(text: string): boolean {
  const words = plainWords(text);
  return words.split(" ").length <= MOST_WORDS && patterns().inactive.test(words) && !patterns().active.test(words);
}

const noOwner = lazy(() => {
  const words = LEXICONS.flatMap((lexicon) => lexicon.words("placeholders", "noOwner")).map(plainWords);
  const long = words.filter((word) => word.length > 5);
  return new RegExp(`^${anyOf(words)}$|(?:^| )${anyOf(long)}(?: |$)`);
});

/** "vacant", "(unassigned)", "N.N.", also "Vacant - North". */
export const meansNoOwner = (text: string): boolean => noOwner().test(plainWords(text));
