// The units that headers, setting names and titles state.
import { COMMON, perLexicon, type Lexicon } from "../../../i18n/lexicon";
import type { Meaning } from "../../../i18n/vocabulary";

export type Unit = Meaning<"units">;

/** What all languages write alike. Of two units in one text, the earlier one here counts. */
const SIGNS: Record<Unit, RegExp | undefined> = {
  clock: /h{1,2}:mm(:ss)?|h:min/,
  kmh: /km\/h|kmh/,
  mph: undefined,
  hours: undefined,
  minutes: undefined,
  seconds: undefined,
  days: undefined,
  weeks: undefined,
  months: undefined,
  distance: /km/,
  thousands: /[tk] ?(€|eur|\$|£|chf)|(€|\$|£)k|1[.,]?000 ?(€|eur)?/,
  money: /€|eur|\$|usd|£|gbp|chf/,
  percent: /%/,
};

export const BRACKETS = /[([{][^()[\]{}]*[)\]}]/g;
export const LONGEST_LABEL = 80;

const patterns = perLexicon((lexicon) => {
  const units = (Object.keys(SIGNS) as Unit[]).map((unit) => {
    const source = [SIGNS[unit]?.source ?? [], lexicon.pattern("units", unit)].flat().join("|");
    return { unit, source, test: new RegExp(`(?<!${lexicon.letter})(?:${source})(?!${lexicon.letter})`) };
  });
  const lead = `[\\s_/,-]+(?:${lexicon.pattern("links", "in")}[\\s_]+)?|(?=[€$£%])`;
  return { units, trailing: new RegExp(`(?:${lead})(${units.map(({ source }) => source).join("|")})[.:*\\s]*$`) };
});

/** In lower case, with camelCase taken apart. */
export const spaced = (text: string): string =>
  text
    .normalize("NFKC")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase();

/** The first unit that the text mentions anywhere. */
export const unitIn = (text: string, lexicon: Lexicon = COMMON): Unit | undefined =>
  patterns(lexicon).units.find(({ test }) => test.test(text.toLowerCase()))?.unit;

/** The unit in a label's brackets or at its end. */
export function unitOf(label: string, lexicon: Lexicon = COMMON): Unit | undefined {
  const lower = spaced(label.slice(0, LONGEST_LABEL));
  const [bracketed, trailing] = [lower.match(BRACKETS)?.join(" "), patterns(lexicon).trailing.exec(lower)?.[1]];
  return unitIn(bracketed ?? "", lexicon) ?? unitIn(trailing ?? "", lexicon);
}

export const withoutUnit = (lower: string): string => lower.replace(patterns(COMMON).trailing, "");
