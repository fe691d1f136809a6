import type { CountryFinder } from "./countries";

/** The cells of one row. */
export interface AddressCells {
  street?: string;
  houseNumber?: string;
  postcode?: string;
  town?: string;
  state?: string;
  country?: string;
}

export interface Address {
  street?: string;
  postcode?: string;
  town?: string;
  /** Without a town: the parts of the street's cell that may be one, the likeliest first. */
  possibleTowns: string[];
  /** As written. */
  state?: string;
  /** What follows the town and may be a state, and the name before it. */
  lastPart?: { before: string; text: string };
  /** Two letters; null where the row names a country that is not known. */
  country?: string | null;
  /** Everything but the country, as one line. */
  line: string;
}

const BRITISH = /\b[A-Z]{1,2}\d[A-Z\d]? ?\d[ABD-HJLNP-UW-Z]{2}\b/i;
const WITH_COUNTRY = /^([A-Z]{1,3}) ?[-–] ?(\d{3,5}.*)$|^([AD]|CH|DE|AT) (\d{4,5})$/i;

/** "01067 Dresden" or "CH-8001 Zürich", alone or after a street. A house number is seldom followed by a name. */
const BEFORE_TOWN = /(?:^|[\s,])((?:[A-Z]{1,2}-)?\d{4,5})\s+(\p{L}{3}[^,]*|St\.[^,]*)(?:,[^,\d]*)?$/u;

/** "Houston, TX 77002", "Toronto ON M5V 2T6" or "Sydney NSW 2000", alone or after a street, and before a country. */
const AFTER_STATE =
  /(?:^|,\s*)(\p{L}[^,\d]*?)(?:,\s*(\p{L}[^,\d]*?)|\s+([A-Z]{2,3})),?\s+(\d{4,5}(?:-\d{4})?|[A-Z]\d[A-Z] ?\d[A-Z]\d)(?:,?\s[^,\d]*)?$/u;

/** "Cleveland, TN", "Buchs (SG)" or "Buchs SG". */
const AFTER_TOWN = /^(.+?)\s*(?:[,(/]\s*([^,(/)]+)\)?|\s([A-Z]{2,3}))$/;

/** A program that took the cell for a number has written 30449 as 30449.0. In 10.000 the point parts the thousands. */
const withoutDecimals = (text: string | undefined): string | undefined =>
  text?.replace(/^(\d+)[.,]0{1,2}(?=$| )|^(\d{4,})[.,]0+$/, "$1$2");

function splitOffState(
  text: string | undefined,
): (Record<"postcode" | "town" | "state", string> & { rest?: string }) | undefined {
  const found = AFTER_STATE.exec(text ?? "");
  if (!found) return undefined;
  const [, town, name, code, postcode] = found;
  // In "Rose Cottage, Berlin 10115" there is no state.
  if (name && !/^[A-Z]{2,3}$/.test(name) && found.index === 0) return undefined;
  return { rest: tidy(text!.slice(0, found.index)), town, state: name ?? code, postcode };
}

function lastPartOf(town: string | undefined, parts: string[]): Address["lastPart"] {
  const found = AFTER_TOWN.exec(town ?? "");
  if (town) return found ? { before: found[1], text: found[2] ?? found[3] } : undefined;
  const [before, text] = parts.slice(-2);
  return text && !/\d/.test(before + text) ? { before, text } : parts.length > 1 ? lastPartOf(text, []) : undefined;
}

function splitOff(text: string | undefined): { rest: string; postcode: string; town?: string } | undefined {
  if (!text) return undefined;
  const british = BRITISH.exec(text);
  if (british) return { rest: text.replace(BRITISH, "").replace(/[\s,]+$/, ""), postcode: british[0] };
  const found = BEFORE_TOWN.exec(text);
  if (!found) return undefined;
  const rest = text.slice(0, found.index).replace(/[\s,]+$/, "");
  // In "1600 Pennsylvania Avenue, Washington" the number is the house's.
  return rest === "" && text.includes(",") ? undefined : { rest, postcode: found[1], town: found[2].trim() };
}

const tidy = (text: string | undefined): string | undefined => text?.replace(/\s*\n\s*/g, ", ").trim() || undefined;

/** Sorts out the parts of an address, whichever of its cells they were typed into. */
export function parseAddress(cells: AddressCells, countryOf: CountryFinder): Address {
  let [street, postcode, town, state] = [cells.street, cells.postcode, cells.town, cells.state].map(tidy);
  postcode = withoutDecimals(postcode);
  const whole = postcode ? undefined : splitOffState(town ?? street);
  if (whole)
    [street, postcode, town, state] = [town ? street : whole.rest, whole.postcode, whole.town, state ?? whole.state];
  const inPostcode = splitOff(postcode);
  const inTown = splitOff(town);
  const inStreet = postcode || town ? undefined : splitOff(street);
  if (inTown) [postcode, town] = [postcode ?? inTown.postcode, inTown.town ?? tidy(inTown.rest)];
  if (inPostcode) [postcode, town] = [inPostcode.postcode, town ?? inPostcode.town ?? tidy(inPostcode.rest)];
  if (inStreet) [street, postcode, town] = [tidy(inStreet.rest), inStreet.postcode, inStreet.town];

  let country = tidy(cells.country) ? (countryOf(cells.country!) ?? null) : undefined;
  const prefixed = WITH_COUNTRY.exec(postcode ?? "");
  const prefixCountry = prefixed && countryOf(prefixed[1] ?? prefixed[3]);
  if (prefixCountry) [country, postcode] = [country ?? prefixCountry, prefixed[2] ?? prefixed[4]];
  if (country === undefined && BRITISH.test(postcode ?? "")) country = "GB";

  const parts = street?.split(/\s*,\s*/) ?? [];
  const possibleTowns = town ? [] : parts.filter((part) => !/\d/.test(part) && !countryOf(part)).reverse();
  const joined = (separator: string, ...texts: (string | undefined)[]): string => texts.filter(Boolean).join(separator);
  const house = withoutDecimals(tidy(cells.houseNumber));
  const line = joined(", ", street && joined(" ", street, house), joined(" ", postcode, town));
  // The country's name may follow, but TN and Georgia are states as well.
  const endsInCountry = parts.length > 3 && countryOf(parts.at(-1)!) && !/\d/.test(parts.at(-3)!);
  const lastPart = lastPartOf(town, endsInCountry ? parts.slice(0, -1) : parts);
  return { street, postcode, town, possibleTowns, state, lastPart, country, line };
}

/** Countries whose five-digit codes may start with the zero that Excel drops. */
const FIVE_DIGITS = new Set(["DE", "ES", "FI", "FR", "IT", "US"]);

export const withLeadingZero = (postcode: string, country: string | undefined): string =>
  /^\d{4}$/.test(postcode) && FIVE_DIGITS.has(country ?? "") ? `0${postcode}` : postcode;

/** For messages. */
export const addressLabel = ({ line, state }: Address): string => (line && state ? `${line}, ${state}` : line);
