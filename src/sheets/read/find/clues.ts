// What single words of a header say about its column, in any language.
import { lazy, LEXICONS } from "../../../i18n/lexicon";
import type { Meaning } from "../../../i18n/vocabulary";
import { saysInactive } from "../values/status";
import { keyOf, wordsOf } from "./labels";

export type Clue = Meaning<"clues">;

const cluesByWord = lazy(() => {
  const clues = new Map<string, Clue[]>();
  for (const { word, meaning } of LEXICONS.flatMap((lexicon) => lexicon.senses("clues"))) {
    const key = keyOf(word);
    clues.set(key, [...(clues.get(key) ?? []), meaning]);
  }
  return clues;
});

/** The word is a key. */
export const isClue = (word: string, ...clues: Clue[]): boolean =>
  cluesByWord()
    .get(word)
    ?.some((clue) => clues.includes(clue)) ?? false;

export const hasClue = (header: string, ...clues: Clue[]): boolean =>
  wordsOf(header).some((word) => isClue(word, ...clues));

/** Under "Blocked" or "IsDeleted", a yes is the row to leave out. */
export const asksIfInactive = (header: string): boolean => saysInactive(header) || hasClue(header, "inactive");
