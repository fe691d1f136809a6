// Headers and setting names as keys, whatever their case, spacing and units.
import { COMMON, perLexicon, type Lexicon } from "../../../i18n/lexicon";
import type { Meaning, WordGroup } from "../../../i18n/vocabulary";
import { BRACKETS, LONGEST_LABEL, spaced, unitOf, withoutUnit } from "./units";

/** Letters and digits only. "Länge", "Laenge" and "LANGE" are the same. */
export function keyOf(text: string): string {
  return text
    .toLowerCase()
    .replace(/ß/g, "ss")
    .normalize("NFKD")
    .replace(/[^a-z0-9#%]/g, "")
    .replace(/([aou])e/g, "$1");
}

export const wordsOf = (text: string): string[] =>
  spaced(text)
    .split(/[^\p{L}]+/u)
    .map(keyOf)
    .filter(Boolean);

export const keysFor = <Group extends WordGroup>(group: Group, ...meanings: Meaning<Group>[]): string[] =>
  COMMON.words(group, ...meanings).map(keyOf);

const patterns = perLexicon((lexicon) => {
  const per = `(?:${lexicon.pattern("links", "per")}|/)`;
  return {
    perVisit: new RegExp(`[\\s_]*${per}[\\s_]*${lexicon.pattern("headers", "visit")}`),
    /** "Max visits (per day)" is not "Max visits". */
    perPeriod: new RegExp(`${per} ?${lexicon.pattern("headers", "period")}|p\\. ?a\\.`),
  };
});

function undecorated(label: string, lexicon: Lexicon): string[] {
  if (label.length > LONGEST_LABEL) return [];
  const { perVisit, perPeriod } = patterns(lexicon);
  const lower = spaced(label);
  if (unitOf(label, lexicon) === "percent" || perPeriod.test(lower.match(BRACKETS)?.join() ?? "")) return [label];
  const plain = lower.replace(BRACKETS, " ").replace(perVisit, "").trim();
  return [label, plain, withoutUnit(plain, lexicon)];
}

/** The same few labels are tried against every table, and again for every formula. */
const knownKeys = perLexicon(() => new Map<string, string[]>());
const MOST_KNOWN_KEYS = 5000;

/** The label as written, then with less and less decoration. */
export function keysOf(label: string, lexicon: Lexicon): string[] {
  const known = knownKeys(lexicon);
  if (known.size >= MOST_KNOWN_KEYS) known.clear();
  if (!known.has(label)) known.set(label, undecorated(label, lexicon).map(keyOf));
  return known.get(label)!;
}
