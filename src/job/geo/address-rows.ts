import { parseAddress, type Address } from "../../geo/addresses/address";
import type { CountryFinder } from "../../geo/addresses/countries";
import { JOB_TEXTS } from "../../i18n/texts";
import { cellAddress } from "../../sheets/address";
import { CoordinateColumns, type RowState } from "../../sheets/geo/coordinate-columns";
import type { WorkbookData } from "../../sheets/grid";
import type { PlaceRow } from "../../sheets/read/reading";
import { GeoError, type GeoContext } from "./geo-job";
import { readPlaces } from "./read-places";

export interface AddressRow {
  place: PlaceRow;
  columns: CoordinateColumns;
  state: RowState;
  address: Address;
  /** Equal for equal addresses. It finds the row again after the list was sorted. */
  key: string;
}

/** The rows of all tables of places. Throws if one that needs new columns has no room for them. */
export function addressRows(data: WorkbookData, countryOf: CountryFinder, context: GeoContext): AddressRow[] {
  return Object.values(readPlaces(data, context).tables).flatMap((table) => {
    const columns = new CoordinateColumns(
      data.grids.find(({ name }) => name === table.sheet)!,
      table,
    );
    const rows = table.rows.map((place) => {
      const address = parseAddress(place.address ?? {}, countryOf);
      return { place, columns, state: columns.stateOf(place), address, key: `${address.country} ${address.line}` };
    });
    const obstacle = rows.some(({ state }) => state === "empty") && columns.obstacle();
    if (obstacle)
      throw new GeoError(
        JOB_TEXTS[context.language].locate.noRoom(obstacle.sheet, cellAddress(obstacle.row, obstacle.column)),
      );
    return rows;
  });
}
