// What single words of a header say about its column, in any language.
import { lazy } from "../../../i18n/lexicon";
import { VOCABULARIES } from "../../../i18n/read-languages";
import type { Meaning } from "../../../i18n/vocabulary";
import { saysInactive } from "../values/status";
import { keysIn, wordsOf } from "./labels";

export type Clue = Meaning<"clues">;

const cluesByWord = lazy(() => {
  const clues = new Map<string, Clue[]>();
  for (const { words } of Object.values(VOCABULARIES)) {
    for (const [clue, list] of Object.entries(words.clues ?? {}) as [Clue, string][]) {
      for (const key of keysIn(list)) clues.set(key, [...(clues.get(key) ?? []), clue]);
    }
  }
  return clues;
});

/** Whether the word, given as its key, is one of these clues, or any clue if none is named. */
export const isClue = (word: string, ...clues: Clue[]): boolean =>
  cluesByWord()
    .get(word)
    ?.some((clue) => clues.length === 0 || clues.includes(clue)) ?? false;

export const hasClue = (header: string, ...clues: Clue[]): boolean =>
  wordsOf(header).some((word) => isClue(word, ...clues));

/** Under "Blocked" or "IsDeleted", a yes is the row to leave out. */
export const asksIfInactive = (header: string): boolean => saysInactive(header) || hasClue(header, "inactive");
