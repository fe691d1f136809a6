// What a header row shows of its language, and which days its headers name in that light.
import { isTelling, Lexicon, LEXICONS, USUAL } from "../../../i18n/lexicon";
import type { ReadLanguage } from "../../../i18n/read-languages";
import { WEEKDAY_FIELDS, type TableKind } from "../catalogue";
import { AMBIGUOUS, interpreter } from "../values/collisions";
import { matchField } from "./headers";
import { keyOf, keysOf, weekdayOfKey, wordsOf } from "./labels";
import { likelyNames } from "./likely-names";

export type Weekday = (typeof WEEKDAY_FIELDS)[number];

/** Exports have English headers whatever the language of their cells. */
// eslint-disable-next-line fieldweek/texts-in-language-folders -- This holds for English alone.
const ENGLISH = new Lexicon(["en"]);

/** "MA" and "ME" may both stand in a German list, but not with "LU" or "JE". */
const FEWEST_SHORT_HEADERS = 3;
/** One word may be a loan or a coincidence: "Commercial". */
const FEWEST_FOREIGN_HEADERS = 2;

export interface HeaderRow {
  /** Those that most of the headers are in; none if all are English. */
  lexicons: Lexicon[];
  /** Those of which there is any sign. Only their short words count. */
  languages: ReadLanguage[];
  /** Of one word of a header. */
  weekday(word: string): Weekday | undefined | typeof AMBIGUOUS;
}

export function interpretHeaders(table: TableKind, headers: string[]): HeaderRow {
  const match = matchField[table];
  const foreign = headers.filter((header) => header && !match(header, USUAL));
  /** For each header in the lexicon's language, the longest word that shows it. */
  function signsOf(lexicon: Lexicon): string[] {
    if (lexicon === USUAL) return headers.filter((header) => match(header) && !match(header, ENGLISH));
    const isOwn = (key: string): boolean =>
      (weekdayOfKey(key, lexicon) !== undefined && !weekdayOfKey(key, USUAL)) ||
      (likelyNames(table)
        .get(key)
        ?.some(({ language }) => lexicon.languages.includes(language)) ??
        false);
    return foreign.flatMap((header) => [...keysOf(header), ...wordsOf(header)].find(isOwn) ?? []);
  }
  const signs = new Map(LEXICONS.map((lexicon) => [lexicon, new Set(signsOf(lexicon).map(keyOf))]));
  const present = LEXICONS.filter((lexicon) => {
    const own = [...signs.get(lexicon)!];
    const names = own.filter((key) => !weekdayOfKey(key, lexicon));
    return lexicon === USUAL || own.some(isTelling) || own.length >= FEWEST_SHORT_HEADERS || names.length > 1;
  });
  const counts = present.map((lexicon) => {
    const { size } = signs.get(lexicon)!;
    if (lexicon === USUAL) return size;
    const count = size + [...signs.get(USUAL)!].filter((key) => weekdayOfKey(key, lexicon)).length;
    return count >= FEWEST_FOREIGN_HEADERS ? count : 0;
  });
  const lexicons = present.filter((_, index) => counts[index] > 0 && counts[index] === Math.max(...counts));

  // The days in the headers are to each other what the cells of one column are.
  const days = (): string[] =>
    headers.flatMap(wordsOf).filter((word) => present.some((one) => weekdayOfKey(word, one)));
  return {
    lexicons,
    languages: present.flatMap(({ languages }) => languages),
    weekday: interpreter(weekdayOfKey, { texts: days, sheet: lexicons }, present),
  };
}
