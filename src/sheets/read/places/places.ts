// What customers, reps and candidate bases have in common: an id, a name and a position.
import type { Coordinates, Place } from "../../../model/problem";
import { ownPositions } from "./address-marks";
import { isEssential, type Field } from "../catalogue";
import { describeCell, isError, textOf } from "../cells";
import { degrees, number } from "../columns/numbers";
import { coordinates, text } from "../columns/texts";
import { compact } from "../compact";
import { ADDRESS_FIELDS } from "../find/headers";
import { readPrecisions } from "./precisions";
import type { Address, PlaceRow } from "../reading";
import type { Table } from "../table";

export type Surface = "globe" | "plane";

export interface PlaceList {
  table: Table;
  rows: PlaceRow[];
}

export function surfaceOf(table: Table): Surface | undefined {
  const has = (fields: Field[]): boolean => fields.some((field) => table.has(field));
  return has(["lat", "lon", "coordinates"]) ? "globe" : has(["x", "y"]) ? "plane" : undefined;
}

export const addressText = ({ street, houseNumber, postcode, town }: Address): string =>
  [
    [street, houseNumber],
    [postcode, town],
  ]
    .map((parts) => parts.filter(Boolean).join(" "))
    .filter(Boolean)
    .join(", ");

export const placeOf = ({ id, name, x, y, lat, lon, door }: PlaceRow): Place =>
  compact({ id, name, x, y, lat, lon, ...door });

export const hasPosition = ({ x, lat }: Coordinates): boolean => (x ?? lat) !== undefined;

function onGlobe(table: Table): Coordinates[] {
  const [lats, lons] = [table.read("lat", degrees("lat")), table.read("lon", degrees("lon"))];
  const pairs = table.read("coordinates", coordinates);
  return table.map((place) => {
    const isPair = !table.isGiven(place, "lat") && !table.isGiven(place, "lon");
    const [lat, lon] = isPair ? [pairs[place]?.lat, pairs[place]?.lon] : [lats[place], lons[place]];
    if (lat === undefined || lon === undefined) return {};
    if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180) return { lat, lon };
    const field = isPair ? "coordinates" : Math.abs(lat) > 90 ? "lat" : "lon";
    table.fail(place, table.context.say.notOnEarth(lat, lon), field);
    return {};
  });
}

function onPlane(table: Table): Coordinates[] {
  const [xs, ys] = (["x", "y"] as const).map((field) => table.read(field, number, { peers: ["x", "y"] }));
  return table.map((place) =>
    xs[place] === undefined || ys[place] === undefined ? {} : { x: xs[place], y: ys[place] },
  );
}

/** No plan depends on an address, so a failed look-up there is just a gap. */
function addresses(table: Table): (Address | undefined)[] {
  const parts = ADDRESS_FIELDS.map((field) => {
    const cells = table.cells(field);
    const readText = text({ header: "", cells }, table.context);
    if (cells.some(({ value }) => isError(value)))
      return cells.map((cell) => (isError(cell.value) ? undefined : readText(cell)));
    return table.read(field, text);
  });
  return table.map((place) => {
    const filled = ADDRESS_FIELDS.map((field, index) => [field, parts[index][place]]).filter(([, part]) => part);
    return filled.length > 0 ? Object.fromEntries(filled) : undefined;
  });
}

function reportDuplicates(
  table: Table,
  keys: (string | undefined)[],
  report: (place: number, first: string) => void,
): void {
  const firstPlaces = new Map<string, number>();
  keys.forEach((key, place) => {
    if (key === undefined) return;
    if (firstPlaces.has(key)) report(place, describeCell(table.ref(firstPlaces.get(key)!)));
    else firstPlaces.set(key, place);
  });
}

/** Plans refer to ids, so a missing one is made from what survives sorting: the name, and if need be the address. */
function completeIds(table: Table, given: (string | undefined)[], rows: Omit<PlaceRow, "id">[]): string[] {
  const { numbers, otherNames } = table.wholeList;
  const nameCounts = new Map<string | undefined, number>();
  for (const name of [...rows.map((row) => row.name), ...otherNames])
    nameCounts.set(name, (nameCounts.get(name) ?? 0) + 1);
  const taken = new Set(given);
  const nextCopy = new Map<string, number>();
  return rows.map(({ name, address, lat, lon, x, y }, place) => {
    if (given[place] !== undefined) return given[place];
    const where = (address && addressText(address)) || [lat ?? x, lon ?? y].join(" ").trim();
    const isEnough = nameCounts.get(name) === 1 || !where;
    const wish = name === undefined ? String(numbers[place]) : isEnough ? name : `${name}, ${where}`;
    let id = wish;
    while (taken.has(id)) {
      nextCopy.set(wish, (nextCopy.get(wish) ?? 1) + 1);
      id = `${wish} (${nextCopy.get(wish)})`;
    }
    taken.add(id);
    return id;
  });
}

/** Ids that were made from a name and a position stay, however many address columns come to be understood. */
function forIds(table: Table, rows: Omit<PlaceRow, "id">[]): Omit<PlaceRow, "id">[] {
  if (table.isInferred("name") || !ADDRESS_FIELDS.some((field) => table.isInferred(field))) return rows;
  return rows.map((row) => {
    const named = Object.entries(row.address ?? {}).filter(([field]) => !table.isInferred(field as Field));
    return hasPosition(row) ? { ...row, address: Object.fromEntries(named) } : row;
  });
}

/** Where a number can be an id, only formulas get them, since they cannot see which of the two the workbook uses. */
function formerIdsOf(table: Table, ids: string[]): number[] | undefined {
  const isInferred = table.isInferred("id") || (table.isInferred("name") && !table.has("id"));
  const isSafe = table.context.isBare || !ids.some((id) => /^\d+$/.test(id));
  return isInferred && isSafe ? table.wholeList.numbers : undefined;
}

/** The branches of one account share its number. Each gets an id of its own, from that and its name or address. */
function withBranchesApart(
  table: Table,
  given: (string | undefined)[],
  rows: Omit<PlaceRow, "id">[],
): (string | undefined)[] {
  const byId = new Map<string, number[]>();
  given.forEach((id, place) => id !== undefined && (byId.get(id)?.push(place) ?? byId.set(id, [place])));
  const ids = [...given];
  for (const [id, places] of byId) {
    if (places.length < 2) continue;
    const branches = places.map((place) => rows[place]);
    const names = branches.map(({ name }) => name ?? "");
    const streets = branches.map(({ address }) => addressText(address ?? {}));
    const points = branches.map(({ lat, lon, x, y }) => [lat ?? x, lon ?? y].join(" ").trim());
    const differ = (texts: string[]): boolean => !texts.includes("") && new Set(texts).size === texts.length;
    if (!differ(streets) && !differ(points)) continue;
    const labels = [names, streets, points].find(differ)!;
    places.forEach((place, index) => (ids[place] = `${id}, ${labels[index]}`));
    table.warn(places[1], table.context.say.sharedId(id, places.length));
  }
  return ids;
}

export function readPlaces(table: Table, surface: Surface | undefined): PlaceRow[] {
  const { say, sentences, assumptions } = table.context;
  const written = table.read("id", text, { readsPlaceholders: true });
  const names = table.read("name", text, { readsPlaceholders: true });
  const labels = table.map((place) => names[place] ?? written[place]);
  const positions = surface === "plane" ? onPlane(table) : ownPositions(table, onGlobe(table), labels);
  const precisions = readPrecisions(table, positions);
  const rows = addresses(table).map((address, place) =>
    compact({ name: names[place], ...positions[place], precision: precisions[place], address, cell: table.ref(place) }),
  );
  const given = table.kind === "customers" ? withBranchesApart(table, written, rows) : written;

  reportDuplicates(table, given, (place, first) => table.fail(place, say.duplicateId(given[place]!, first), "id"));
  const looks = rows.map((row, place) => (given[place] || !row.name ? undefined : JSON.stringify({ ...row, cell: 0 })));
  reportDuplicates(table, looks, (place, first) => table.warn(place, say.duplicateRow(names[place]!, first)));
  table.cells("id").forEach(({ value }, place) => {
    if (typeof value !== "string" || !/^\d[.,]\d+E\+\d+$/.test(value)) return;
    table.warn(place, say.roundedId(textOf(value)));
  });
  if (given.includes(undefined) && isEssential(table.kind)) assumptions.add(sentences.idsMade(table.kind));
  const ids = completeIds(table, given, forIds(table, rows));
  const formerIds = formerIdsOf(table, ids);
  return ids.map((id, place) => ({ id, ...rows[place], ...(formerIds && { formerId: String(formerIds[place]) }) }));
}

/** Reports the places that have no position, unless the cause has been reported already. */
export function requirePositions(table: Table, rows: PlaceRow[], surface: Surface | undefined): void {
  const { say } = table.context;
  const own = surfaceOf(table);
  const fields: Field[] = surface === "plane" ? ["x", "y"] : ["lat", "lon"];
  if (table.size === 0) return;
  if (!own) {
    table.failAll(
      say.noCoordinates(
        table.kind,
        rows.some((row) => row.address),
      ),
      fields[0],
    );
    return;
  }
  if (own !== surface && !fields.every((field) => table.has(field))) {
    table.failAll(say.mixedCoordinates(table.kind));
    return;
  }
  const absent = fields.find((field) => !table.has(field));
  if (absent && !table.has("coordinates")) {
    table.failAll(say.halfCoordinates(table.kind, table.header(absent)), absent);
    return;
  }
  rows.forEach((row, place) => {
    const empty = fields.find((field) => !table.isGiven(place, field));
    if (hasPosition(row) || !empty || table.isGiven(place, "coordinates")) return;
    table.fail(
      place,
      say.noPosition(row.name ?? row.id, row.address !== undefined),
      table.has(empty) ? empty : "coordinates",
    );
  });
}
