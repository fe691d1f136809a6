import { COMMON } from "../../i18n/lexicon";
import type { Point } from "../point";
import type { CountryFinder } from "./countries";
import { foldName } from "./fold-name";

export interface PostcodePlace extends Point {
  name?: string;
  state?: string;
}

export interface PostcodeTable {
  /** Absent where neither the rows nor the file's name tell. */
  country?: string;
  /** By `postcodeKey`. A code may cover several places. */
  places: Map<string, PostcodePlace[]>;
  /** The length of its codes, if all are numbers. */
  digits?: number;
  /** Fieldweek got it by itself, so it says nothing about the rows that name no country. */
  isAutomatic?: boolean;
}

export interface PostcodeFile {
  tables: PostcodeTable[];
  /** Counted from 1. They have no code or no position. */
  skippedLines: number[];
}

type Columns = Record<"code" | "lat" | "lon" | "name" | "state" | "country", number>;

/** GeoNames' files have no header. */
const GEONAMES: Columns = { country: 0, code: 1, name: 2, state: 3, lat: 9, lon: 10 };

/** As in "L-8370", "75008 CEDEX 08" and "30449.0". */
const AROUND_CODE = /^[A-Z]{1,2}-(?=\d{4,5}$)|(?<=^\d{5}) [A-Z].*|(?<=^\d{3,})\.0$/;

export const postcodeKey = (postcode: string): string => postcode.toUpperCase().replace(/[^A-Z\d]/g, "");

function columnsOf(header: string[]): Columns | undefined {
  const at = (field: keyof Columns): number =>
    header.findIndex((cell) => COMMON.meaning("postcodeHeaders", foldName(cell)) === field);
  const columns = {
    code: at("code"),
    lat: at("lat"),
    lon: at("lon"),
    name: at("name"),
    state: at("state"),
    country: at("country"),
  };
  return Math.min(columns.code, columns.lat, columns.lon) >= 0 ? columns : undefined;
}

function degrees(text: string | undefined, limit: number): number | undefined {
  const value = text?.trim() ? Number(text.replace(",", ".")) : NaN;
  return Math.abs(value) <= limit ? value : undefined;
}

function tableOf(country: string | undefined, entries: [string, PostcodePlace][]): PostcodeTable {
  const isNumeric = entries.every(([code]) => /^\d+$/.test(code));
  const digits = isNumeric ? entries.reduce((most, [code]) => Math.max(most, code.length), 0) : undefined;
  const places = new Map<string, PostcodePlace[]>();
  for (const [code, place] of entries) {
    // A table that went through Excel has lost its zeros too.
    const key = code.padStart(digits ?? 0, "0");
    if (!places.get(key)?.push(place)) places.set(key, [place]);
  }
  return { country, places, digits };
}

/** Reads a GeoNames postal-code file, or a list with a header. Undefined if it is neither. */
export function parsePostcodes(fileName: string, rows: string[][], countryOf: CountryFinder): PostcodeFile | undefined {
  const header = columnsOf(rows[0] ?? []);
  if (!header && !/^[A-Z]{2}$/.test(rows[0]?.[GEONAMES.country] ?? "")) return undefined;
  const columns = header ?? GEONAMES;
  const stem = fileName.replace(/^.*[\\/]|(_full)?( ?\(\d+\))?\..*$/g, "");
  const countries = new Map<string | undefined, string | undefined>();
  const byCountry = new Map<string | undefined, [string, PostcodePlace][]>();
  const skippedLines: number[] = [];

  rows.forEach((row, line) => {
    if ((header && line === 0) || row.every((cell) => !cell.trim())) return;
    const code = postcodeKey((row[columns.code] ?? "").replace(AROUND_CODE, ""));
    const [lat, lon] = [degrees(row[columns.lat], 90), degrees(row[columns.lon], 180)];
    if (!code || lat === undefined || lon === undefined || (lat === 0 && lon === 0)) return skippedLines.push(line + 1);
    const written = row[columns.country];
    if (!countries.has(written)) countries.set(written, countryOf(written || stem));
    const country = countries.get(written);
    const [name, state] = [row[columns.name] || undefined, row[columns.state] || undefined];
    const entry: [string, PostcodePlace] = [code, { lat, lon, name, state }];
    if (!byCountry.get(country)?.push(entry)) byCountry.set(country, [entry]);
  });
  const tables = [...byCountry].map(([country, entries]) => tableOf(country, entries));
  return tables.length > 0 ? { tables, skippedLines } : undefined;
}
