import type { Language } from "../../i18n/language";
import { TEXTS, type Texts } from "../../i18n/texts";

export type { Expected } from "../../i18n/en/reading";
export type Sentences = Texts["reading"];
type IssueTexts = Texts["issues"];

/** Something to tell the user, before it has a cell and a severity. */
export class Notice {
  constructor(readonly content: { code: string; cause: string; remedy: string }) {}
}

export type Notices = { [Code in keyof IssueTexts]: (...values: Parameters<IssueTexts[Code]>) => Notice };

const LONGEST_QUOTE = 120;

const shortened = (value: unknown): unknown =>
  typeof value === "string" && value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value;

/** One function for each kind of issue, named by its code. */
export function notices(language: Language): Notices {
  const texts = Object.entries(TEXTS[language].issues) as [string, (...values: unknown[]) => string[]][];
  const makers = texts.map(([code, text]) => [
    code,
    (...values: unknown[]): Notice => {
      const [cause, remedy] = text(...values.map(shortened));
      return new Notice({ code, cause, remedy });
    },
  ]);
  return Object.fromEntries(makers);
}
