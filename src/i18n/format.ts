import { formatWith, type Figures, type FormatOptions } from "./figures";
import type { Language } from "./language";
import { TEXTS } from "./texts";

export interface Format extends Figures {
  language: Language;
}

export const formatFor = (language: Language, options?: FormatOptions): Format => ({
  language,
  ...formatWith(TEXTS[language].format, options),
});

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const countryName = (code: string, language: Language): string =>
  new Intl.DisplayNames(language, { type: "region" }).of(code) ?? code;

export function withCurrency(amount: string, currency: string | undefined, language: Language): string {
  if (!currency) return amount;
  if (!TEXTS[language].format.isCurrencyFirst) return `${amount}\u00a0${currency}`;
  return currency + (/\p{Sc}$/u.test(currency) ? "" : "\u00a0") + amount;
}
