// Matching a label against the names that the languages have for a sheet, a setting or a column.
import type { Label } from "../../../i18n/en/catalogue";
import { DEFAULT_LANGUAGE, shownLanguage } from "../../../i18n/language";
import { COMMON, perLexicon, type Lexicon } from "../../../i18n/lexicon";
import { VOCABULARIES, type ReadLanguage } from "../../../i18n/read-languages";
import { TEXTS } from "../../../i18n/texts";
import { splitWords, type NameGroup, type RankedNames } from "../../../i18n/vocabulary";
import { WEEKDAY_FIELDS } from "../catalogue";
import { keyOf, keysOf } from "./labels";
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

export type Matcher<Key> = (label: string, lexicon?: Lexicon) => Match<Key> | undefined;

const byRank = (a: { rank: number }, b: { rank: number }): number => a.rank - b.rank;

function ranked(names: RankedNames | undefined, firstRank: number): Name[] {
  const runs = Object.entries(typeof names === "object" ? names : { [firstRank]: names });
  return runs.flatMap(([start, run]) => splitWords(run).map((text, index) => ({ text, rank: Number(start) + index })));
}

/** The header that the language shows, if it is shown, and the names in its vocabulary. */
export function namesOf(language: ReadLanguage, group: NameGroup, key: string): Name[] {
  const shown = shownLanguage(language);
  const header = shown && (TEXTS[shown].catalogue[group] as Record<string, Label>)[key].header;
  const { names } = VOCABULARIES[language];
  const listed: Record<string, RankedNames | undefined> = { ...names.location, ...names[group] };
  return [...ranked(header, 0), ...ranked(listed[key], shown ? 1 : 0)];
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

export function matcherFor<Key extends string>(group: NameGroup): Matcher<Key> {
  const keys = Object.keys(TEXTS[DEFAULT_LANGUAGE].catalogue[group]) as Key[];
  const known = perLexicon((lexicon) => {
    const senses = lexicon.gather((language) =>
      keys.flatMap((key) => {
        const mixed = lexicon.languages.includes(language) ? lexicon.languages : [language];
        const isDay = WEEKDAY_FIELDS.some((field) => field === key);
        const names = isDay ? dayHeaders(mixed, group, key) : namesOf(language, group, key);
        return names.map(({ text, rank }) => ({ word: keyOf(text.replace(BRACKETS, "")), meaning: key, rank }));
      }),
    );
    const matches = new Map<string, Match<Key>>();
    for (const { word, meaning, rank } of senses.sort(byRank)) {
      if (!matches.has(word)) matches.set(word, { key: meaning, rank });
    }
    return matches;
  });
  return (label, lexicon = COMMON) =>
    keysOf(label, lexicon)
      .map((key) => known(lexicon).get(key))
      .find(Boolean);
}
