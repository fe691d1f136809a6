import { loadCountryNames } from "../../map/atlas";
import { foldName } from "./fold-name";

/** Car plates, as in "D-01067", and what people write in place of the official name. */
const ALSO_KNOWN_AS = {
  AT: "A",
  BE: "B",
  CD: "DR Congo,DRC",
  CH: "Helvetia",
  CV: "Cabo Verde",
  CZ: "Czech Republic,Tschechische Republik",
  DE: "D,GER,BRD,Bundesrepublik Deutschland",
  ES: "E",
  FR: "F",
  GB: "UK,Britain,Great Britain,Großbritannien,England,Scotland,Schottland,Wales,Northern Ireland,Nordirland",
  GR: "EL,Hellas",
  HU: "H",
  IE: "Republic of Ireland,Éire",
  IT: "I",
  KR: "Korea",
  LI: "FL",
  LU: "L",
  MK: "Macedonia,Mazedonien",
  MM: "Burma",
  NL: "Holland",
  NO: "N",
  PT: "P",
  SE: "S",
  SK: "Slovak Republic",
  SZ: "Swaziland",
  TL: "East Timor",
  US: "United States of America",
  VN: "Viet Nam",
};

/** The two-letter code of a country, however it is written. */
export type CountryFinder = (text: string) => string | undefined;

const keyOf = (name: string, umlauts?: "spelt"): string =>
  foldName(name.replaceAll(".", "").replaceAll("&", " and "), umlauts).replace(/^the | the$/, "");

export async function loadCountryFinder(): Promise<CountryFinder> {
  const countries = await loadCountryNames();
  const byName = new Map<string, string>();
  for (const [code, names] of countries) {
    for (const name of names) byName.set(keyOf(name), code).set(keyOf(name, "spelt"), code);
  }
  for (const [code] of countries) byName.set(keyOf(code), code);
  for (const [code, names] of Object.entries(ALSO_KNOWN_AS)) {
    for (const name of names.split(",")) byName.set(keyOf(name), code);
  }
  return (text) => {
    // "DE - Germany" and "Schweiz/Suisse" name one country twice.
    const parts = new Set(text.split(/[-–/(),]/).flatMap((part) => (part.trim() ? [byName.get(keyOf(part))] : [])));
    return byName.get(keyOf(text)) ?? (parts.size === 1 ? [...parts][0] : undefined);
  };
}
