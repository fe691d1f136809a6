import type { Language } from "../../i18n/language";
import type { Option } from "./Picker";

/** By their names in the language, and in its order. */
export function countryOptions(codes: string[], language: Language): Option<string>[] {
  const names = new Intl.DisplayNames(language, { type: "region" });
  return codes
    .map((code): Option<string> => [code, names.of(code) ?? code])
    .sort((a, b) => a[1].localeCompare(b[1], language));
}
