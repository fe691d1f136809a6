// Outlines, towns, states and postcodes, as scripts/build-atlas.mjs packs them. Each file is a chunk of its own.

interface Town {
  name: string;
  /** Longer forms of the name, and those in other languages, in Latin script. */
  aliases: string[];
  lat: number;
  lon: number;
  population: number;
  /** GeoNames' code of the state or province. */
  region: string;
  /** A part of another town. */
  isDistrict: boolean;
}

export interface State {
  /** As the `region` of its towns. */
  region: string;
  /** With its codes. */
  names: string[];
  /** The names and codes of the provinces or counties in it. */
  parts: string[];
}

/** Longitude and latitude in turn. Longitudes may run past 180°. */
export type Ring = Float64Array;

type Degrees = [west: number, south: number, east: number, north: number];

interface OutlineFile {
  steps: number;
  /** Differences from point to point in steps of a degree, with commas between them. */
  rings: string[];
}

interface CountryFile extends OutlineFile {
  /** A line for each town, with tabs between its fields. */
  towns: string;
  /** Likewise for each state. */
  states: string;
}

export async function loadData<Data>(name: string): Promise<Data> {
  return ((await import(`./data/${name}.json`)) as { default: Data }).default;
}

const loadIndex = (): Promise<Record<string, Degrees[]>> => loadData("index");

/** Two-letter ISO codes. */
export const countryCodes = async (): Promise<string[]> => Object.keys(await loadIndex());

export async function countriesIn([west, south, east, north]: Degrees): Promise<string[]> {
  const touches = (box: Degrees): boolean =>
    box[1] <= north && box[3] >= south && [-360, 0, 360].some((turn) => box[0] + turn <= east && box[2] + turn >= west);
  return Object.entries(await loadIndex()).flatMap(([code, boxes]) => (boxes.some(touches) ? code : []));
}

/** The towns of 500 people or more, the largest first. None for an unknown code. */
export async function loadTowns(country: string): Promise<Town[]> {
  if (!Object.hasOwn(await loadIndex(), country)) return [];
  const { towns } = await loadData<CountryFile>(country);
  return (towns ? towns.split("\n") : []).map((line) => {
    const [name, lat, lon, population, region, aliases, kind] = line.split("\t");
    const figures = { lat: Number(lat), lon: Number(lon), population: Number(population) };
    return { name, aliases: aliases ? aliases.split(",") : [], ...figures, region, isDistrict: kind === "district" };
  });
}

export async function loadStates(country: string): Promise<State[]> {
  if (!Object.hasOwn(await loadIndex(), country)) return [];
  const { states } = await loadData<CountryFile>(country);
  return (states ? states.split("\n") : []).map((line) => {
    const [region, names = "", parts] = line.split("\t");
    return { region, names: names.split("|"), parts: parts?.split("|") ?? [] };
  });
}

/** By two-letter code. */
export async function loadCountryNames(): Promise<[code: string, names: string[]][]> {
  const names = await loadData<Record<string, string>>("countries");
  return Object.entries(names).map(([code, list]) => [code, list.split("|")]);
}

/** The countries whose postcodes need no download. */
export const BUILT_IN_POSTCODES = ["US"];

/** A table with its header. */
export async function loadPostcodes(country: string): Promise<string[][]> {
  const lines = (await loadData<string>(`postcodes-${country}`)).split("\n");
  return [["postcode", "place", "state", "lat", "lon"], ...lines.map((line) => line.split("\t"))];
}

/** One country in detail, or all of them coarsely for "world". */
export async function loadOutlines(country: string): Promise<Ring[]> {
  const { steps, rings } = await loadData<OutlineFile>(country);
  return rings.map((differences) => {
    const ring = Float64Array.from(differences.split(","), (difference) => Number(difference) / steps);
    for (let k = 2; k < ring.length; k++) ring[k] += ring[k - 2];
    return ring;
  });
}
