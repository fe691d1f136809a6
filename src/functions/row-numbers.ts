// A list whose id column is only inferred may go by that column or, in an older workbook, by the order of its rows.
// The hidden sheet says which, but a formula cannot see it.
import { loosely, type PlaceKind } from "../sheets/read/place-finder";
import type { FoundTable, Reading } from "../sheets/read/reading";

/** A row's number, where the list's ids look so much like such numbers that it may be meant as an id. */
export interface DoubtfulNumber {
  kind: PlaceKind;
  number: string;
  header: string;
}

function doubtfulIn(table: FoundTable | undefined, kind: PlaceKind): DoubtfulNumber[] {
  const header = (["id", "name"] as const)
    .map((field) => table?.columns.find((column) => column.field === field)?.header)
    .find(Boolean);
  if (!table || !header) return [];
  const ids = new Set(table.rows.map(({ id }) => loosely(id)));
  const moved = table.rows.flatMap(({ id, formerId: number }) =>
    number === undefined || number === loosely(id) ? [] : { kind, number, header },
  );
  return moved.some(({ number }) => ids.has(number)) ? moved : [];
}

export const doubtfulNumbers = ({ tables }: Reading): DoubtfulNumber[] => [
  ...doubtfulIn(tables.reps, "rep"),
  ...doubtfulIn(tables.customers, "customer"),
];
