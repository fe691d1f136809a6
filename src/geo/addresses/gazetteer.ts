import { greatCircleKm } from "../../model/travel";
import type { Point } from "../point";
import { withLeadingZero, type Address } from "./address";
import { CountryIndex, type Locality } from "./country-index";
import { centreOf, findPostcode } from "./find-postcode";
import { foldName } from "./fold-name";
import { isMatch, type Match, type Miss } from "./match";
import type { PostcodeTable } from "./postcode-table";
import type { TownHit } from "./town-index";

/** A postcode this near a town's centre may be one of its own. */
const TOWN_KM = 30;
/** Two entries of one name this near each other are a town and a part of it. */
const SAME_TOWN_KM = 5;
/** A town this many times larger than its namesakes is what people mean by the bare name. */
const FAR_LARGER = 12;
/** The reach of the first two digits of a postcode, and of a list's own territory. */
const NEARBY_KM = 60;

const isNear = (point: Point, others: Point[], km: number): boolean =>
  others.some((other) => greatCircleKm(point, other) <= km);

/** Finds addresses without a network: by postcode, and failing that by town. */
export class Gazetteer {
  /** `country` is for the rows that name none. Without it, they are looked for in the countries of the tables. */
  constructor(
    private readonly tables: PostcodeTable[],
    private readonly country?: string,
  ) {}

  /** `placed` are the list's other rows, which help to tell namesakes apart. */
  async findAll(addresses: Address[], placed: { address: Address; point: Point }[]): Promise<(Match | Miss)[]> {
    const results: (Match | Miss)[] = [];
    for (const address of addresses) results.push(await this.find(address));
    const sure = addresses.flatMap((address, k) => {
      const point = results[k];
      return isMatch(point) && !point.doubt ? { address, point } : [];
    });
    const known = [...placed, ...sure].map(({ address, point }) => ({ zone: this.zoneOf(address), point }));
    const everywhere = known.map(({ point }) => point);
    const settled = results.map((result, k): Match | Miss => {
      if ((isMatch(result) ? result : result.candidates?.[0])?.by !== "town") return result;
      const zone = this.zoneOf(addresses[k]);
      const inZone = known.flatMap((other) =>
        zone && other.zone === zone && other.point !== result ? other.point : [],
      );
      if (!isMatch(result)) return chooseTown(result.candidates!, inZone.length > 0 ? inZone : everywhere);
      // A village that is too small for the list of towns would pass for its larger namesake.
      return inZone.length > 1 && !isNear(result, inZone, 2 * NEARBY_KM) ? { ...result, doubt: "otherTown" } : result;
    });
    const unchecked = await this.withUnknownStates(addresses);
    return settled.map((result, k) =>
      unchecked.has(addresses[k]) && isMatch(result) && result.by === "town"
        ? { ...result, doubt: "unknownState" }
        : result,
    );
  }

  /** None where most are unknown: such a column holds something else, like sales regions or a status. */
  private async withUnknownStates(addresses: Address[]): Promise<Set<Address>> {
    const stated = addresses.filter(({ state, country }) => state && country !== null);
    const unknown = new Set<Address>();
    for (const address of stated) {
      const indexes = await Promise.all(this.countriesOf(address).map((code) => CountryIndex.of(code)));
      if (indexes.every(({ states }) => states.find(address.state!).length === 0)) unknown.add(address);
    }
    return unknown.size <= stated.length / 2 ? unknown : new Set();
  }

  private countriesOf(address: Address): string[] {
    const country = address.country ?? this.country;
    return country ? [country] : [...new Set(this.tablesOf(undefined).flatMap((table) => table.country ?? []))];
  }

  private zoneOf({ postcode, country }: Address): string | undefined {
    const within = country ?? this.country;
    return postcode && `${within} ${withLeadingZero(postcode, within).slice(0, 2)}`;
  }

  private async find(address: Address): Promise<Match | Miss> {
    if (!address.line) return { miss: "noAddress" };
    if (address.country === null) return { miss: "unknownCountry" };
    const country = address.country ?? this.country;
    const byPostcode = await this.byPostcode(address, country);
    const isElsewhere = !isMatch(byPostcode) && byPostcode?.miss === "notInState";
    if (byPostcode && !isElsewhere) return byPostcode;

    const indexes = await Promise.all(this.countriesOf(address).map((code) => CountryIndex.of(code)));
    const localities = indexes.map((index) => ({ index, ...index.locality(address) }));
    // Of several countries, only those count that have the row's state.
    const withState = localities.filter(({ regions }) => regions.length > 0);
    const candidates = townsIn(withState.length > 0 ? withState : localities);
    if (candidates.length > 1) return { miss: "ambiguous", candidates };
    if (candidates.length > 0) return isElsewhere ? { ...candidates[0], doubt: "otherState" } : candidates[0];

    if (indexes.length === 0 && (address.town || address.possibleTowns.length > 0)) return { miss: "noCountry" };
    if (address.postcode && this.tablesOf(country).length === 0) return { miss: country ? "needsTable" : "noCountry" };
    const isKnownElsewhere = isElsewhere || townsIn(withState.map((each) => ({ ...each, regions: [] }))).length > 0;
    return { miss: isKnownElsewhere ? "notInState" : "notFound" };
  }

  private tablesOf(country: string | undefined): PostcodeTable[] {
    return this.tables.filter((table) => (country ? (table.country ?? country) === country : !table.isAutomatic));
  }

  private async byPostcode(address: Address, country?: string): Promise<Match | Miss | undefined> {
    const { postcode, town, state } = address;
    let isElsewhere = false;
    if (!postcode) return undefined;
    const found: { match: Match; isConfirmed: boolean }[] = [];
    for (const table of this.tablesOf(country)) {
      const hit = findPostcode(postcode, table);
      if (!hit) continue;
      const within = table.country ?? country;
      const index = within && (town || state || !table.country) ? await CountryIndex.of(within) : undefined;
      const { regions, towns } = index?.locality(address) ?? { regions: [], towns: [] };
      const places = hit.places.filter((place) => !index?.isOutside(place, regions));
      isElsewhere ||= places.length === 0;
      if (places.length === 0) continue;
      const names = town ? [town, ...towns].map((name) => foldName(name)) : [];
      const named = places.filter(({ name }) => name && names.includes(foldName(name)));
      const point = centreOf(named.length > 0 ? named : places);
      // A table that does not say its country may be another's.
      if (!table.country && index && !isNear(point, index.towns.towns, TOWN_KM)) continue;
      const namesakes =
        town && index ? towns.flatMap((name) => index.townsNamed(name, regions)).map((hit) => hit.town) : [];
      const isConfirmed = named.length > 0 || isNear(point, namesakes, TOWN_KM);
      const doubt = namesakes.length > 0 ? "otherTown" : town && hit.hasAddedZero ? "addedZero" : undefined;
      const match: Match = {
        ...point,
        by: "postcode",
        label: [hit.code, named[0]?.name, table.country && `(${table.country})`].filter(Boolean).join(" "),
        precision: hit.isOuterCode ? "outerCode" : "postcode",
        doubt: isConfirmed ? undefined : doubt,
      };
      found.push({ match, isConfirmed });
    }
    const confirmed = found.filter(({ isConfirmed }) => isConfirmed);
    const candidates = distinct((confirmed.length > 0 ? confirmed : found).map(({ match }) => match));
    return candidates.length > 1
      ? { miss: "ambiguous", candidates }
      : (candidates[0] ?? (isElsewhere ? { miss: "notInState" } : undefined));
  }
}

/** The matches of the likeliest name that has any. */
function townsIn(localities: (Locality & { index: CountryIndex })[]): Match[] {
  for (let rank = 0; localities.some(({ towns }) => rank < towns.length); rank++) {
    const hits = localities.flatMap(({ index, towns, regions }) => {
      const [own, next] = [towns[rank], towns[rank + 1]].map((name) => (name ? index.townsNamed(name, regions) : []));
      // "Cleveland, TN" is known in part, and the next name is that part.
      return own.every(({ by }) => by !== "name") && next.some(({ town }) => town === own[0]?.town) ? next : own;
    });
    if (hits.length > 0) return townMatches(hits);
  }
  return [];
}

const distinct = <Place extends Point>(places: Place[]): Place[] =>
  places.filter((place, k) => !isNear(place, places.slice(0, k), SAME_TOWN_KM));

const DOUBTS = { name: undefined, alias: "otherName", firstPart: "partOfName", bareName: "partOfName" } as const;

/** The largest first. It has the doubt "largest" if it dwarfs the others. */
function townMatches(hits: TownHit[]): Match[] {
  const whole = hits.filter(({ by }) => DOUBTS[by] !== "partOfName");
  const found = (whole.length > 0 ? whole : hits).map(({ town, by }) => ({ ...town, by }));
  const towns = distinct(found.sort((a, b) => b.population - a.population));
  const [first, second] = towns;
  // An addition that is not known was written to tell a small town from the large one.
  const dwarfs = second && first.by !== "bareName" && first.population > FAR_LARGER * Math.max(second.population, 1000);
  return towns.map(({ lat, lon, name, by }, k) => {
    return { lat, lon, by: "town", label: name, precision: "town", doubt: dwarfs && k === 0 ? "largest" : DOUBTS[by] };
  });
}

function chooseTown(candidates: Match[], around: Point[]): Match | Miss {
  const near = candidates.filter((candidate) => isNear(candidate, around, NEARBY_KM));
  const [largest] = candidates;
  if (largest.doubt === "largest" && (near.length === 0 || near[0] === largest)) return largest;
  return near.length === 1 ? { ...near[0], doubt: "nearest" } : { miss: "ambiguous", candidates };
}
