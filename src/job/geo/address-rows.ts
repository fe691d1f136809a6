import { addressLabel, parseAddress, type Address, type AddressCells } from "../../geo/addresses/address";
import type { CountryFinder } from "../../geo/addresses/countries";
import type { Language } from "../../i18n/language";
import { JOB_TEXTS } from "../../i18n/texts";
import { cellAddress } from "../../sheets/address";
import { CoordinateColumns, type RowState } from "../../sheets/geo/coordinate-columns";
import type { WorkbookData } from "../../sheets/grid";
import type { PlaceRow } from "../../sheets/read/reading";
import { GeoError } from "./geo-job";
import type { Places } from "./read-places";

export interface KeyedAddress {
  address: Address;
  /** Equal for equal addresses. It finds the row again after the list was sorted. */
  key: string;
}

export interface AddressRow extends KeyedAddress {
  place: PlaceRow;
  columns: CoordinateColumns;
  state: RowState;
}

export function keyedAddress(cells: AddressCells, countryOf: CountryFinder): KeyedAddress {
  const address = parseAddress(cells, countryOf);
  return { address, key: `${address.country} ${addressLabel(address)}` };
}

/** The rows of all tables of places. Throws if one that needs new columns has no room for them. */
export function addressRows(
  data: WorkbookData,
  { tables }: Places,
  countryOf: CountryFinder,
  language: Language,
): AddressRow[] {
  return Object.values(tables).flatMap((table) => {
    const columns = new CoordinateColumns(
      data.grids.find(({ name }) => name === table.sheet)!,
      table,
    );
    const rows = table.rows.map((place) => ({
      place,
      columns,
      state: columns.stateOf(place),
      ...keyedAddress(place.address ?? {}, countryOf),
    }));
    const obstacle = rows.some(({ state }) => state === "empty") && columns.obstacle();
    if (obstacle)
      throw new GeoError(JOB_TEXTS[language].locate.noRoom(obstacle.sheet, cellAddress(obstacle.row, obstacle.column)));
    return rows;
  });
}
