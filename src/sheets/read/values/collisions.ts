// Which language a text is in, where that matters: "Di" is Tuesday in German and Sunday in French.
import { LEXICONS, USUAL, type Lexicon } from "../../../i18n/lexicon";

export const AMBIGUOUS = Symbol("ambiguous");

/** Gives undefined for what it does not understand. */
export type Parser<T> = (text: string, lexicon: Lexicon) => T | undefined;

export interface Surroundings {
  /** The texts of the whole column. They are asked for only when a text is in doubt. */
  texts: () => string[];
  /** What the sheet's headers point to. English headers point to nothing. */
  sheet?: Lexicon[];
}

/** The parser for a cell's text. It spares a further language building its patterns for words that it does not have. */
export const forCells =
  <T>(parse: Parser<T>): Parser<T> =>
  (text, lexicon) =>
    lexicon === USUAL || lexicon.mayRead(text) ? parse(text, lexicon) : undefined;

/** Those that are a value by themselves. */
const USUAL_WORDS = new Set(
  (["answers", "weekdays", "months", "compass"] as const).flatMap((group) => USUAL.words(group)),
);

const hasWords = (text: string): boolean => /\p{L}/u.test(text);

/** "Mar" is no weekday in English, but it is a month, so by itself it is no sign of French. Nor is "M" of Spanish. */
const looksUsual = (text: string): boolean =>
  (text.toLowerCase().match(/\p{L}+/gu) ?? []).every((word) => /^[a-z]$/.test(word) || USUAL_WORDS.has(word));

/**
 * Gives the function that reads a text of the column. Where languages differ on it, the column's other texts decide,
 * and then the sheet's headers. If neither points anywhere, it is English or German.
 */
export function interpreter<T>(
  parse: Parser<T>,
  { texts, sheet = [] }: Surroundings,
  lexicons = LEXICONS,
): (text: string) => T | undefined | typeof AMBIGUOUS {
  // Chains repeat the same texts in hundreds of rows.
  const readings = new Map<string, Map<Lexicon, T | undefined>>();
  const verdicts = new Map<string, T | undefined | typeof AMBIGUOUS>();
  let claims: Lexicon[][] | undefined;

  /** By each lexicon that the text may be in. */
  function readingsOf(text: string): Map<Lexicon, T | undefined> {
    if (!readings.has(text)) {
      const all = lexicons.map((lexicon) => [lexicon, parse(text, lexicon)] as const);
      const claimed = all.filter(([lexicon, value]) => value !== undefined || (lexicon === USUAL && looksUsual(text)));
      readings.set(text, new Map(all.some(([, value]) => value !== undefined) ? claimed : []));
    }
    return readings.get(text)!;
  }

  /** Whether the column has a text that may be in the one but not in the other. */
  function explainsMore(one: Lexicon, other: Lexicon): boolean {
    if (!claims) {
      const all = [...new Set(texts())].filter(hasWords).map((text) => [...readingsOf(text).keys()]);
      claims = [...new Map(all.map((claim) => [claim.map(({ languages }) => languages).join(), claim])).values()];
    }
    return claims.some((claim) => claim.includes(one) && !claim.includes(other));
  }

  function decide(text: string): T | undefined | typeof AMBIGUOUS {
    const values = readingsOf(text);
    const agree = (some: Lexicon[]): boolean => new Set(some.map((one) => JSON.stringify(values.get(one)))).size <= 1;
    const all = [...values.keys()];
    if (agree(all)) return values.get(all[0]);
    const byColumn = all.filter((one) => !all.some((other) => explainsMore(other, one) && !explainsMore(one, other)));
    const bySheet = byColumn.filter((one) => sheet.includes(one));
    const left = bySheet.length > 0 ? bySheet : byColumn;
    if (agree(left)) return values.get(left[0]);
    const isUsual = sheet.length === 0 && left.includes(USUAL) && !left.some((other) => explainsMore(other, USUAL));
    return isUsual ? values.get(USUAL) : AMBIGUOUS;
  }

  return (text) => {
    if (!verdicts.has(text)) verdicts.set(text, hasWords(text) ? decide(text) : parse(text, USUAL));
    return verdicts.get(text);
  };
}
