import { foldName } from "./fold-name";

/** Car plates, as in "D-01067", and what people write in place of the official name. */
const ALSO_KNOWN_AS = {
  AT: "A,AUT",
  BE: "B,BEL",
  CH: "CHE",
  CZ: "CZE,Czech Republic,Tschechische Republik",
  DE: "D,DEU,GER,BRD,Bundesrepublik Deutschland",
  DK: "DNK",
  ES: "E,ESP",
  FR: "F,FRA",
  GB: "UK,GBR,Great Britain,Großbritannien,England,Scotland,Schottland,Wales,Northern Ireland,Nordirland",
  HU: "H,HUN",
  IE: "IRL",
  IT: "I,ITA",
  LI: "FL,LIE",
  LU: "L,LUX",
  NL: "NLD,Holland,The Netherlands",
  NO: "N,NOR",
  PL: "POL",
  PT: "P,PRT",
  SE: "S,SWE",
  US: "USA,United States of America",
};

// eslint-disable-next-line fieldweek/texts-in-language-folders -- Intl has the names, so no folder is needed.
const NAME_LANGUAGES = ["en", "de", "fr", "it", "es", "nl"];

/** The two-letter code of a country, however it is written. */
export type CountryFinder = (text: string) => string | undefined;

export function countryFinder(codes: string[]): CountryFinder {
  const byName = new Map<string, string>();
  for (const language of NAME_LANGUAGES) {
    const names = new Intl.DisplayNames(language, { type: "region" });
    for (const code of codes) {
      const name = names.of(code) ?? code;
      byName.set(foldName(name), code).set(foldName(name, "spelt"), code);
    }
  }
  for (const code of codes) byName.set(foldName(code), code);
  for (const [code, names] of Object.entries(ALSO_KNOWN_AS)) {
    for (const name of names.split(",")) byName.set(foldName(name), code);
  }
  return (text) => byName.get(foldName(text.replaceAll(".", "")));
}
