// Finds coordinates for the rows that have none, and writes them beside the addresses.
import type { InputFile } from "../../files/file-workbook";
import { loadCountryFinder, type CountryFinder } from "../../geo/addresses/countries";
import { Gazetteer } from "../../geo/addresses/gazetteer";
import { isMatch, type Match, type Miss } from "../../geo/addresses/match";
import type { GeocoderKind } from "../../geo/addresses/search-address";
import type { Service } from "../../geo/service/service";
import { countryName, formatFor } from "../../i18n/format";
import { JOB_TEXTS } from "../../i18n/texts";
import { cellAddress } from "../../sheets/address";
import { listPlaces } from "../../sheets/geo/other-places";
import type { Workbook } from "../../sheets/sheet-spec";
import { countriesOfSample } from "../calendar/country";
import { addressRows, keyedAddress, type AddressRow, type KeyedAddress } from "./address-rows";
import { automaticTables, countriesWithoutTable, type TableSource } from "./automatic-tables";
import { GeoError, geoJob, type GeoContext, type GeoJob, type GeoReport } from "./geo-job";
import { locateFindings, lacksTable, locatedCells, locateSummary, type RowResult } from "./locate-report";
import { readPostcodeFile } from "./postcode-files";
import { readPlaces } from "./read-places";
import { StreetSearch } from "./street-search";

export interface LocateRequest {
  postcodeFiles: InputFile[];
  /** For the countries that `postcodeFiles` leave out. */
  tableSource?: TableSource;
  /** For the rows that name none: a code or a name. */
  country?: string;
  /** Is asked first. What it does not find is looked up offline. */
  service?: Service<GeocoderKind>;
  /** Also replaces the coordinates that Fieldweek found earlier, unless the user has corrected them. */
  again?: boolean;
}

async function findOffline(
  gazetteer: Gazetteer,
  open: KeyedAddress[],
  all: AddressRow[],
): Promise<[string, Match | Miss][]> {
  const openRows = new Set(open);
  const placed = all.flatMap((row) => {
    const { lat, lon } = row.place;
    return lat === undefined || lon === undefined || openRows.has(row)
      ? []
      : { address: row.address, point: { lat, lon } };
  });
  const results = await gazetteer.findAll(
    open.map(({ address }) => address),
    placed,
  );
  return open.map(({ key }, k) => [key, results[k]]);
}

/** The rows as they are now, after each address that has none yet got one. */
async function listedRows(
  workbook: Workbook,
  countryOf: CountryFinder,
  context: GeoContext,
): Promise<{ fresh: AddressRow[]; hasListed: boolean }> {
  let data = await workbook.read();
  let places = readPlaces(data, context);
  const hasListed = places.unlistedPlaces.length > 0;
  if (hasListed) {
    const listing = listPlaces(data, places, context.language);
    if ("obstacle" in listing) {
      const { sheet, row, column } = listing.obstacle;
      throw new GeoError(JOB_TEXTS[context.language].locate.noRoomBelow(sheet, cellAddress(row, column)));
    }
    await workbook.write(listing.changes);
    data = await workbook.read();
    places = readPlaces(data, context);
  }
  return { fresh: addressRows(data, places, countryOf, context.language), hasListed };
}

/** None if the rows that have coordinates lie in several. */
async function soleCountry(rows: AddressRow[]): Promise<string | undefined> {
  const countries = new Set(await countriesOfSample(rows.map(({ place }) => place)));
  return countries.size === 1 ? [...countries][0] : undefined;
}

export async function prepareLocate(workbook: Workbook, request: LocateRequest, context: GeoContext): Promise<GeoJob> {
  const { language } = context;
  const text = JOB_TEXTS[language].locate;
  const countryOf = await loadCountryFinder();
  const chosen = request.country ? countryOf(request.country) : undefined;
  if (request.country && !chosen) throw new GeoError(text.unknownCountry(request.country));
  const files = request.postcodeFiles.map((file) => ({
    ...readPostcodeFile(file, countryOf, language),
    name: file.name,
  }));
  const skipped = files.flatMap(({ name, skippedLines }) =>
    skippedLines.length > 0
      ? text.skippedLines(name, formatFor(language).list(skippedLines.map(String), { most: 5 }))
      : [],
  );

  const search = request.service && new StreetSearch(request.service, chosen, context);
  // What this service has found is not asked for again, so that a stopped run goes on where it ended.
  const isOpen = ({ state, columns, place }: AddressRow): boolean =>
    state === "empty" ||
    (state === "found" && Boolean(request.again) && !(search && columns.foundBy(place).startsWith(`${search.name}:`)));
  const data = await workbook.read();
  const places = readPlaces(data, context);
  const rows = addressRows(data, places, countryOf, language);
  const open = [...rows.filter(isOpen), ...places.unlistedPlaces.map((street) => keyedAddress({ street }, countryOf))];

  return geoJob(await search?.consent(open), language, async () => {
    const given = files.flatMap((file) => file.tables);
    const lacksCountry = !chosen && given.length === 0 && open.some(({ address }) => !address.country);
    const inferred = lacksCountry ? await soleCountry(rows.filter((row) => !isOpen(row))) : undefined;
    const country = chosen ?? inferred;
    const wanted = countriesWithoutTable(
      open.map(({ address }) => address),
      given,
      country,
    );
    const automatic = await automaticTables(wanted, request.tableSource, countryOf, context);
    // Towns' centres would fill the cells that the table was to fill.
    if (context.signal?.aborted) {
      const sentences = [JOB_TEXTS[language].services.stopped];
      return async () => ({ outcome: "stopped", sentences, findings: [], hasWritten: false });
    }
    const gazetteer = new Gazetteer([...given, ...automatic.tables], country);
    const results = new Map(await findOffline(gazetteer, open, rows));
    const interruption = await search?.improve(open, results);

    return async (): Promise<GeoReport> => {
      // Rows may have been sorted, changed or filled in meanwhile.
      const { fresh, hasListed } = await listedRows(workbook, countryOf, context);
      const done = fresh.filter(isOpen).flatMap((row): RowResult[] => {
        const result = results.get(row.key);
        return result ? [{ ...row, result }] : [];
      });
      const writable = done.filter(({ state, result }) => isMatch(result) || state === "empty");
      const moved = fresh.filter(({ state }) => state === "moved");
      const edits = [...new Set(fresh.map(({ columns }) => columns))].flatMap((columns) => {
        const isOwn = (row: AddressRow): boolean => row.columns === columns;
        const located = [
          ...writable.filter(isOwn).map((row) => locatedCells(row, language)),
          ...moved.filter(isOwn).map(({ place }) => columns.earlier(place)),
        ];
        // A table in which nothing was found gets no columns.
        return located.some(({ point }) => point) ? columns.edits(located, language) : [];
      });
      if (edits.length > 0) await workbook.write({ edits, sheets: [] });

      const { faults, warnings } = locateFindings(done, fresh, language);
      const sentences = [
        ...(interruption ? [interruption.sentence] : []),
        ...(moved.length > 0 ? [text.movedBack(formatFor(language).number(moved.length))] : []),
        ...((interruption || moved.length > 0) && done.length === 0 ? [] : locateSummary(done, language)),
        ...(interruption && edits.length > 0 ? [JOB_TEXTS[language].services.goesOn] : []),
        ...(inferred ? [text.countryInferred(countryName(inferred, language))] : []),
        ...(automatic.tables.length > 0 ? [text.postcodeCredit] : []),
        ...automatic.sentences,
        ...skipped,
      ];
      const isWhole = faults.length === 0 && done.every(({ result }) => isMatch(result));
      const outcome = interruption?.outcome ?? (isWhole ? "done" : "partly");
      const hasWritten = hasListed || edits.length > 0;
      return { outcome, sentences, findings: [...faults, ...warnings], hasWritten, lacksTable: lacksTable(done) };
    };
  });
}
