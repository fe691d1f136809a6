import { greatCircleKm } from "../../model/travel";
import type { Connection } from "../service/connection";
import { withLeadingZero, type Address } from "./address";
import { CountryIndex } from "./country-index";
import { foldName } from "./fold-name";
import type { Answer, Geocoder, Query } from "./geocoder";
import type { Match } from "./match";
import { nominatim } from "./nominatim";
import { photon } from "./photon";
import { postcodeKey } from "./postcode-table";

export const GEOCODERS = { nominatim, photon };

export type GeocoderKind = keyof typeof GEOCODERS;

/** Answers further apart than this are different places, and not two stretches of one street. */
const ELSEWHERE_KM = 10;
/** The largest cities reach this far from their centres. */
const TOWN_KM = 50;

/** What is sent for an address; undefined if there is nothing to look for. */
export async function queryOf(address: Address, usualCountry: string | undefined): Promise<Query | undefined> {
  if (!address.line || address.country === null) return undefined;
  const country = address.country ?? usualCountry;
  const { line, postcode = "", state } = address;
  const at = line.lastIndexOf(postcode);
  const padded = line.slice(0, at) + withLeadingZero(postcode, country) + line.slice(at + postcode.length);
  // Anything but a known state would spoil the search, and may be none of the service's business.
  const isState = state && country && (await CountryIndex.of(country)).states.find(state).length > 0;
  return { line: isState ? `${padded}, ${state}` : padded, country };
}

/** "Hauptstr." and "Hauptstraße", or "Mill Rd" and "Mill Road", have the same stem. */
const stem = (name: string, umlauts: "plain" | "spelt"): string =>
  foldName(name, umlauts)
    .replace(/(strasse|str|platz|pl)\b|\b(street|st|road|rd|avenue|ave|lane|ln)\b/g, "")
    .replaceAll(" ", "");

const mentions = (text: string, name: string): boolean =>
  stem(text, "plain").includes(stem(name, "plain")) || stem(text, "spelt").includes(stem(name, "spelt"));

/** Both services drop or bend words that they cannot match, so an answer may lie in quite another town. */
function isInPlace(answer: Answer, { postcode, town }: Address, { line, country }: Query): boolean {
  if (!postcode && !town) return answer.towns.some((name) => mentions(line, name));
  const asked = postcode && postcodeKey(withLeadingZero(postcode, country ?? answer.country));
  if (asked && answer.postcode && postcodeKey(answer.postcode) === asked) return true;
  return answer.towns.some((name) => (town ? mentions(town, name) || mentions(name, town) : mentions(line, name)));
}

/** Also by the other names of the town, since a service answers in the local language. Never in another state. */
async function fits(answer: Answer, address: Address, query: Query): Promise<boolean> {
  const country = query.country ?? answer.country;
  if (!country) return isInPlace(answer, address, query);
  const index = await CountryIndex.of(country);
  const { regions, towns } = index.locality(address);
  if (index.isOutside(answer, regions)) return false;
  const same = towns.flatMap((name) => answer.towns.flatMap((other) => index.sameTowns(name, other)));
  return isInPlace(answer, address, query) || same.some((town) => greatCircleKm(town, answer) <= TOWN_KM);
}

export async function searchAddress(
  address: Address,
  query: Query,
  geocoder: Geocoder,
  connection: Connection,
): Promise<Match | undefined> {
  const answers = geocoder
    .answers(await connection.send(geocoder.request(query)))
    .filter(({ precision, country }) => precision && (!query.country || !country || country === query.country));
  const verdicts = await Promise.all(answers.map((answer) => fits(answer, address, query)));
  const inPlace = answers.filter((_, k) => verdicts[k]);
  const inStreet = inPlace.filter(({ street }) => !street || !address.street || mentions(address.street, street));
  const [best, ...others] = inStreet.length > 0 ? inStreet : inPlace;
  if (!best?.precision) return undefined;
  const isTwice = others.some(
    (other) => other.precision === best.precision && greatCircleKm(best, other) > ELSEWHERE_KM,
  );
  const doubt = inStreet.length === 0 ? "otherStreet" : isTwice ? "several" : undefined;
  return { lat: best.lat, lon: best.lon, by: geocoder.name, label: best.label, precision: best.precision, doubt };
}
