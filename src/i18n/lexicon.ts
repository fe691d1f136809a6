// Vocabularies made ready for reading: words by meaning, meanings by word, and pieces of patterns.
import { VOCABULARIES, type ReadLanguage } from "./read-languages";
import { splitWords, type Meaning, type WordGroup } from "./vocabulary";

export interface Sense<Key extends string = string> {
  word: string;
  meaning: Key;
}

/** A shorter word of another language is too often something else: "Mar" is a month, and "MA" a German employee. */
export const isTelling = (word: string): boolean => word.length >= 4;

/** A piece of a pattern that matches any of the words, the longest first. */
export function anyOf(words: string[]): string {
  const escaped = [...words].sort((a, b) => b.length - a.length).map((w) => w.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return `(?:${escaped.join("|") || "(?!)"})`;
}

/** Single letters are signs: "9h30", "54 N". */
const WORD = /\p{L}{2,}/gu;
/** Of clocks, and of the programs that write hours and dates. */
const SHARED_WORDS = ["am", "pm", "utc", "null", "none", "day", "hours", "open", "close"];
const VALUE_GROUPS: WordGroup[] = [
  "answers",
  "weekdays",
  "months",
  "days",
  "links",
  "clock",
  "hours",
  "intervals",
  "periods",
  "valueUnits",
  "compass",
  "decimalMarks",
  "dateOrders",
];

/** The words that may stand together in one cell. Guests add only their telling words that nobody disputes. */
export class Lexicon {
  /** A piece of a pattern that matches one lower-case letter. */
  readonly letter: string;
  private readonly groups = new Map<WordGroup, Sense[]>();
  private spellings?: Set<string>;

  constructor(
    readonly languages: ReadLanguage[],
    private readonly guests: ReadLanguage[] = [],
  ) {
    this.letter = `[a-z${[...languages, ...guests].map((language) => VOCABULARIES[language].letters).join("")}]`;
  }

  /** What this lexicon takes of the senses that each language lists. */
  gather<Item extends Sense>(listedBy: (language: ReadLanguage) => Item[]): Item[] {
    const [own, offered] = [this.languages.flatMap(listedBy), this.guests.flatMap(listedBy)];
    const taken = new Set(own.map(({ word }) => word));
    const meanings = new Map(offered.map(({ word, meaning }) => [word, meaning]));
    for (const { word, meaning } of offered) if (meanings.get(word) !== meaning) taken.add(word);
    return [...own, ...offered.filter(({ word }) => isTelling(word) && !taken.has(word))];
  }

  senses<Group extends WordGroup>(group: Group): Sense<Meaning<Group>>[] {
    if (!this.groups.has(group)) {
      const listedBy = (language: ReadLanguage): Sense[] =>
        Object.entries((VOCABULARIES[language].words[group] ?? {}) as Record<string, string>).flatMap(
          ([meaning, words]) => splitWords(words).map((word) => ({ word, meaning })),
        );
      this.groups.set(group, this.gather(listedBy));
    }
    return this.groups.get(group) as Sense<Meaning<Group>>[];
  }

  /** Those with one of the meanings, or else the whole group's. */
  words<Group extends WordGroup>(group: Group, ...meanings: Meaning<Group>[]): string[] {
    const senses = this.senses(group).filter(({ meaning }) => meanings.length === 0 || meanings.includes(meaning));
    return [...new Set(senses.map(({ word }) => word))];
  }

  /** The same as a piece of a pattern. */
  pattern<Group extends WordGroup>(group: Group, ...meanings: Meaning<Group>[]): string {
    return anyOf(this.words(group, ...meanings));
  }

  /** Whether it knows every word of the text. Those that do not need not build their patterns to refuse it. */
  mayRead(text: string): boolean {
    this.spellings ??= new Set([
      ...SHARED_WORDS,
      ...[...this.languages, ...this.guests].flatMap((language) => {
        const groups = VALUE_GROUPS.flatMap((group) => Object.values(VOCABULARIES[language].words[group] ?? {}));
        return groups.join().match(WORD) ?? [];
      }),
    ]);
    return (text.toLowerCase().match(WORD) ?? []).every((word) => this.spellings!.has(word));
  }

  /** Of a whole text, in any case. */
  meaning<Group extends WordGroup>(group: Group, text: string): Meaning<Group> | undefined {
    const lower = text.toLowerCase();
    return this.senses(group).find(({ word }) => word === lower)?.meaning;
  }
}

/** English and German mix freely, even within a cell, and hold wherever nothing points to another language. */
export const USUAL = new Lexicon(["en", "de"]);

const FURTHER = (Object.keys(VOCABULARIES) as ReadLanguage[]).filter((code) => !USUAL.languages.includes(code));

/** The ways to read a cell or a header, among which its column and sheet decide. */
export const LEXICONS = [USUAL, ...FURTHER.map((language) => new Lexicon([language]))];

/** For a word that stands alone, such as a sheet's name or a formula's argument. */
export const COMMON = new Lexicon(USUAL.languages, FURTHER);

/** Builds something when it is first needed. */
export function lazy<T>(build: () => T): () => T {
  let built: { value: T } | undefined;
  return () => (built ??= { value: build() }).value;
}

/** Builds something once for each lexicon, when it is first needed. */
export function perLexicon<T>(build: (lexicon: Lexicon) => T): (lexicon: Lexicon) => T {
  const built = new Map<Lexicon, T>();
  return (lexicon) => {
    if (!built.has(lexicon)) built.set(lexicon, build(lexicon));
    return built.get(lexicon)!;
  };
}
