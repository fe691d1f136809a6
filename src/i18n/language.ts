/** The languages that are shown. Each has a folder here, which texts.ts takes in. */
export const LANGUAGES = ["en", "de"] as const;

export type Language = (typeof LANGUAGES)[number];

/** For those whose language is not shown, and for the `message` of an error. */
export const DEFAULT_LANGUAGE: Language = "en";

export type Translated<Value> = Record<Language, Value>;

export const translated = <Value>(valueIn: (language: Language) => Value): Translated<Value> =>
  Object.fromEntries(LANGUAGES.map((language) => [language, valueIn(language)])) as Translated<Value>;

/** The language that a tag such as Office's display language or a POSIX locale names, if it is shown. */
export function shownLanguage(tag: string): Language | undefined {
  const [code] = tag.toLowerCase().split(/[^a-z]/);
  return LANGUAGES.find((language) => language === code);
}

export const languageOf = (tag: string | undefined): Language => shownLanguage(tag ?? "") ?? DEFAULT_LANGUAGE;
