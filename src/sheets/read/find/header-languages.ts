// What a header row shows of its language, and what its headers mean in that light.
import { isTelling, Lexicon, LEXICONS, USUAL } from "../../../i18n/lexicon";
import { WEEKDAY_FIELDS, type Field, type TableKind } from "../catalogue";
import { AMBIGUOUS, interpreter } from "../collisions";
import { matchField } from "./headers";
import { keyOf } from "./labels";
import type { Match } from "./names";

/** Exports have English headers whatever the language of their cells. */
// eslint-disable-next-line fieldweek/texts-in-language-folders -- This holds for English alone.
const ENGLISH = new Lexicon(["en"]);

/** "MA" and "ME" may both stand in a German list, but not with "LU" or "JE". */
const FEWEST_SHORT_HEADERS = 3;

export interface HeaderRow {
  /** Those that most of the headers are in; none if all are English. */
  lexicons: Lexicon[];
  match(header: string): Match<Field> | undefined | typeof AMBIGUOUS;
}

export function interpretHeaders(table: TableKind, headers: string[]): HeaderRow {
  const match = matchField[table];
  const knownTo = (lexicon: Lexicon, butNot: Lexicon): string[] =>
    headers.filter((header) => match(header, lexicon) && !match(header, butNot));
  const present = LEXICONS.filter((lexicon) => {
    const own = knownTo(lexicon, USUAL).map(keyOf);
    return lexicon === USUAL || own.some(isTelling) || new Set(own).size >= FEWEST_SHORT_HEADERS;
  });
  const counts = present.map((lexicon) => knownTo(lexicon, ENGLISH).length);
  const lexicons = present.filter((_, index) => counts[index] > 0 && counts[index] === Math.max(...counts));

  // The columns for the days are to each other what the cells of one column are.
  const isDay = (header: string): boolean =>
    present.some((lexicon) => WEEKDAY_FIELDS.some((field) => field === match(header, lexicon)?.key));
  const [ofDay, ofOther] = [headers.filter(isDay), []].map((texts) =>
    interpreter((header, lexicon) => match(header, lexicon)?.key, { texts: () => texts, sheet: lexicons }, present),
  );
  return {
    lexicons,
    match(header) {
      const key = (isDay(header) ? ofDay : ofOther)(header);
      if (key === AMBIGUOUS) return AMBIGUOUS;
      if (key === undefined) return match(header);
      const ranks = present.flatMap((lexicon) => match(header, lexicon) ?? []).filter((found) => found.key === key);
      return { key, rank: Math.min(...ranks.map(({ rank }) => rank)) };
    },
  };
}
