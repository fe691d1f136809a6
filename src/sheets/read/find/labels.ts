// Headers and setting names as keys, whatever their case, spacing and units.
import { COMMON, lazy, perLexicon, type Lexicon } from "../../../i18n/lexicon";
import type { Meaning, WordGroup } from "../../../i18n/vocabulary";
import { BRACKETS, LONGEST_LABEL, spaced, unitOf, withoutUnit } from "./units";

/** Letters and digits only. "Länge", "Laenge" and "LANGE" are the same. */
export const keyOf = (text: string): string => folded(text, /[^a-z0-9#%]/g);

/** The keys of a vocabulary's "a|b|c" in one go, which is much quicker than one by one. */
export const keysIn = (list: string): string[] => folded(list, /[^a-z0-9#%|]/g).split("|");

function folded(text: string, dropped: RegExp): string {
  return text
    .toLowerCase()
    .replace(/ß/g, "ss")
    .normalize("NFKD")
    .replace(dropped, "")
    .replace(/([aou])e/g, "$1");
}

export const wordsOf = (text: string): string[] =>
  spaced(text)
    .split(/[^\p{L}]+/u)
    .map(keyOf)
    .filter(Boolean);

export const keysFor = <Group extends WordGroup>(group: Group, ...meanings: Meaning<Group>[]): string[] =>
  COMMON.words(group, ...meanings).map(keyOf);

const patterns = lazy(() => {
  const per = `(?:${COMMON.pattern("links", "per")}|/)`;
  return {
    perVisit: new RegExp(`[\\s_]*${per}[\\s_]*${COMMON.pattern("headers", "visit")}`),
    /** "Max visits (per day)" is not "Max visits". */
    perPeriod: new RegExp(`${per} ?${COMMON.pattern("headers", "period")}|p\\. ?a\\.`),
  };
});

function undecorated(label: string): string[] {
  if (label.length > LONGEST_LABEL) return [];
  const { perVisit, perPeriod } = patterns();
  const lower = spaced(label);
  if (unitOf(label) === "percent" || perPeriod.test(lower.match(BRACKETS)?.join() ?? "")) return [label];
  const plain = lower.replace(BRACKETS, " ").replace(perVisit, "").trim();
  return [label, plain, withoutUnit(plain)];
}

/** The same few labels are tried against every table, and again for every formula. */
const known = new Map<string, string[]>();
const MOST_KNOWN_KEYS = 5000;

/** The label as written, then with less and less decoration. */
export function keysOf(label: string): string[] {
  if (known.size >= MOST_KNOWN_KEYS) known.clear();
  if (!known.has(label)) known.set(label, undecorated(label).map(keyOf));
  return known.get(label)!;
}

const weekdayKeys = perLexicon(
  (lexicon) => new Map(lexicon.senses("weekdays").map(({ word, meaning }) => [keyOf(word), meaning])),
);

/** In a header, a single letter is no day. */
export const weekdayOfKey = (key: string, lexicon: Lexicon): Meaning<"weekdays"> | undefined =>
  /^[a-z]{2}/.test(key) ? weekdayKeys(lexicon).get(key) : undefined;
