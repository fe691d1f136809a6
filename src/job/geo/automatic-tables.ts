// The postcode tables that a list needs and that the user has not given.
import type { InputFile } from "../../files/file-workbook";
import type { Address } from "../../geo/addresses/address";
import type { CountryFinder } from "../../geo/addresses/countries";
import { parsePostcodes, type PostcodeTable } from "../../geo/addresses/postcode-table";
import { BUILT_IN_POSTCODES, loadPostcodes } from "../../map/atlas";
import { GeoError, type GeoContext } from "./geo-job";
import { readPostcodeFile } from "./postcode-files";

/** Where a front end gets countries' tables. It asks for any consent itself, and says why a table is missing. */
export type TableSource = (
  countries: string[],
  context: GeoContext,
) => Promise<{ files: InputFile[]; sentences: string[] }>;

/** The countries of the postcodes for which no table was given. A table that names no country is for the usual one. */
export function countriesWithoutTable(
  addresses: Address[],
  given: PostcodeTable[],
  usual: string | undefined,
): string[] {
  const needed = addresses.flatMap(({ postcode, country = usual }) => (postcode && country ? country : []));
  return [...new Set(needed)].filter((code) => !given.some(({ country = usual ?? code }) => country === code)).sort();
}

export async function automaticTables(
  countries: string[],
  source: TableSource | undefined,
  countryOf: CountryFinder,
  context: GeoContext,
): Promise<{ tables: PostcodeTable[]; sentences: string[] }> {
  const tables: PostcodeTable[] = [];
  for (const code of countries.filter((each) => BUILT_IN_POSTCODES.includes(each))) {
    tables.push(...parsePostcodes(`${code}.txt`, await loadPostcodes(code), countryOf)!.tables);
  }
  const others = countries.filter((code) => !BUILT_IN_POSTCODES.includes(code));
  const { files = [], sentences = [] } = (others.length > 0 && (await source?.(others, context))) || {};
  for (const file of files) {
    try {
      tables.push(...readPostcodeFile(file, countryOf, context.language).tables);
    } catch (error) {
      // The user did not pick it, so the job goes on with the towns.
      if (!(error instanceof GeoError)) throw error;
      sentences.push(error.message);
    }
  }
  return { tables: tables.map((table) => ({ ...table, isAutomatic: true })), sentences };
}
