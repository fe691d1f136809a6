// Matching a label against the names that the languages have for a sheet, a setting or a column.
import type { Label } from "../../../i18n/en/catalogue";
import { DEFAULT_LANGUAGE, shownLanguage } from "../../../i18n/language";
import { COMMON, perLexicon, type Lexicon } from "../../../i18n/lexicon";
import { VOCABULARIES, type ReadLanguage } from "../../../i18n/read-languages";
import { TEXTS } from "../../../i18n/texts";
import { splitWords, type NameGroup, type RankedNames } from "../../../i18n/vocabulary";
import { WEEKDAY_FIELDS } from "../catalogue";
import { keysIn, keysOf } from "./labels";
import { BRACKETS } from "./units";

interface Name {
  text: string;
  rank: number;
}

/** A lower rank is a surer match: 0 is a language's own header. */
export interface Match<Key> {
  key: Key;
  rank: number;
}

export interface Matcher<Key> {
  (label: string, lexicon?: Lexicon): Match<Key> | undefined;
  byKey(key: string): Match<Key> | undefined;
}

const byRank = (a: { rank: number }, b: { rank: number }): number => a.rank - b.rank;

function ranked(names: RankedNames | undefined, firstRank: number): Name[] {
  if (typeof names !== "object") return splitWords(names).map((text, index) => ({ text, rank: firstRank + index }));
  return Object.entries(names).flatMap(([start, run]) => ranked(run, Number(start)));
}

/** The header that the language shows, if it is shown, and the names in its vocabulary. */
export function namesOf(language: ReadLanguage, group: NameGroup, key: string): Name[] {
  const shown = shownLanguage(language);
  const header = shown && (TEXTS[shown].catalogue[group] as Record<string, Label>)[key].header;
  const { names, words } = VOCABULARIES[language];
  const weekday = WEEKDAY_FIELDS.find((field) => field === key);
  if (weekday && !shown) return ranked(words.weekdays?.[weekday], 0).filter(({ text }) => /^\p{L}{2}/u.test(text));
  const [own, location]: (Record<string, RankedNames | undefined> | undefined)[] = [names[group], names.location];
  return ranked(header, 0).concat(ranked(own?.[key] ?? location?.[key], shown ? 1 : 0));
}

/** "Hours Mo" and the like. Languages that mix within a cell also mix within such a header. */
function dayHeaders(languages: ReadLanguage[], group: NameGroup, key: string): Name[] {
  const days = languages.flatMap((language) => namesOf(language, group, key)).sort(byRank);
  const kind = group === "reps" ? "shiftHeaders" : "dayHeaders";
  const forms = languages.flatMap((language) => ranked(VOCABULARIES[language][kind], 1)).sort(byRank);
  return days
    .flatMap((day) => ["*", ...forms.map(({ text }) => text)].map((form) => ({ form, day })))
    .map(({ form, day }, index) => ({
      text: form.replace("*", day.text),
      rank: form === "*" && day.rank === 0 ? 0 : index,
    }));
}

/** The names of a group by their keys. */
function namesByKey<Key extends string>(group: NameGroup): (lexicon: Lexicon) => Map<string, Match<Key>> {
  const keys = Object.keys(TEXTS[DEFAULT_LANGUAGE].catalogue[group]) as Key[];
  return perLexicon((lexicon) => {
    const senses = lexicon.gather((language) => {
      const isOwn = lexicon.languages.includes(language);
      const names: (Name & { meaning: Key })[] = [];
      for (const key of keys) {
        const isDay = (WEEKDAY_FIELDS as readonly string[]).includes(key);
        // The headers of a day mix the lexicon's own languages, so the first of them lists them for all.
        if (isDay && isOwn && language !== lexicon.languages[0]) continue;
        const listed = isDay ? dayHeaders(isOwn ? lexicon.languages : [language], group, key) : namesOf(language, group, key);
        for (const { text, rank } of listed) names.push({ text, rank, meaning: key });
      }
      const words = keysIn(names.map(({ text }) => text).join("|").replace(BRACKETS, ""));
      return names.map(({ meaning, rank }, index) => ({ word: words[index], meaning, rank }));
    });
    const matches = new Map<string, Match<Key>>();
    for (const { word, meaning, rank } of senses) {
      if (rank < (matches.get(word)?.rank ?? Infinity)) matches.set(word, { key: meaning, rank });
    }
    return matches;
  });
}

export function matcherFor<Key extends string>(group: NameGroup, usual: Lexicon = COMMON): Matcher<Key> {
  const known = namesByKey<Key>(group);
  const byKey = (key: string, lexicon = usual): Match<Key> | undefined => known(lexicon).get(key);
  const match = (label: string, lexicon = usual): Match<Key> | undefined =>
    keysOf(label)
      .map((key) => byKey(key, lexicon))
      .find(Boolean);
  return Object.assign(match, { byKey });
}
