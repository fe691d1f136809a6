import { loadStates, loadTowns } from "../../map/atlas";
import { greatCircleKm } from "../../model/travel";
import type { Point } from "../point";
import type { Address } from "./address";
import { StateIndex } from "./state-index";
import { TownIndex, type Town, type TownHit } from "./town-index";

/** How far the next town may be from a place in its state. Where towns are sparse, that distance counts double too. */
const BORDER_KM = 15;

/** An address as one country reads it. */
export interface Locality {
  /** Those that the row's state may mean. None if it names no state that is known. */
  regions: string[];
  /** The names that may be its town, the likeliest first. */
  towns: string[];
}

/** The towns and states of one country. */
export class CountryIndex {
  private static readonly loaded = new Map<string, Promise<CountryIndex>>();

  private constructor(
    readonly towns: TownIndex,
    readonly states: StateIndex,
  ) {}

  static of(country: string): Promise<CountryIndex> {
    const load = async (): Promise<CountryIndex> => {
      try {
        return new CountryIndex(
          new TownIndex(await loadTowns(country)),
          new StateIndex(country, await loadStates(country)),
        );
      } catch (error) {
        // The pane fetches the data, and may be online again next time.
        this.loaded.delete(country);
        throw error;
      }
    };
    if (!this.loaded.has(country)) this.loaded.set(country, load());
    return this.loaded.get(country)!;
  }

  /** Without a cell of its own, a state may stand after the town: "Cleveland, TN" or "Buchs SG". */
  locality({ town, possibleTowns, state, lastPart }: Address): Locality {
    const names = town ? [town] : possibleTowns;
    const given = state ? this.states.find(state) : [];
    const after = lastPart ? this.states.named(lastPart.text) : [];
    if (after.length === 0) return { regions: given, towns: names };
    // "Neustadt (Hessen)" is a name as it stands, and "New York" may be the town after all.
    const towns = town ? [town, lastPart!.before] : [lastPart!.before, ...names];
    return { regions: given.length > 0 ? given : after, towns };
  }

  townsNamed(name: string, regions: string[]): TownHit[] {
    return this.towns.find(name, (town) => regions.length === 0 || regions.includes(town.region));
  }

  /** Goes by the state that the place's source names, and failing that by the towns around it. */
  isOutside(place: Point & { state?: string }, regions: string[]): boolean {
    if (regions.length === 0) return false;
    const own = place.state ? this.states.find(place.state) : [];
    if (own.length > 0) return !own.some((region) => regions.includes(region));
    let [inside, anywhere] = [Infinity, Infinity];
    for (const town of this.towns.towns) {
      // A degree of latitude is 111 km, which rules most towns out cheaply.
      if (Math.abs(town.lat - place.lat) * 111 > inside) continue;
      const km = greatCircleKm(place, town);
      if (regions.includes(town.region)) inside = Math.min(inside, km);
      anywhere = Math.min(anywhere, km);
    }
    return inside > 2 * anywhere + BORDER_KM;
  }

  /** The towns that go by both names, as one does by Munich and München. */
  sameTowns(name: string, other: string): Town[] {
    const [first, second] = [name, other].map((each) => this.towns.find(each).map(({ town }) => town));
    return first.filter((town) => second.includes(town));
  }
}
