// A refresh of a Power Query table moves the rows and leaves added columns where they are. So does a new export that
// is pasted over a list, or sorting a part of it. A "Found by" cell therefore marks the address that it is about.
import type { Coordinates } from "../../../model/problem";
import type { CellValue } from "../../grid";
import { fingerprint } from "../../state/fingerprint";
import type { Field } from "../catalogue";
import { isError, textOf } from "../cells";
import { ADDRESS_FIELDS } from "../find/headers";
import type { Table } from "../table";
import { STAMP } from "./precisions";

/** Stands at the end of the cell, or before its coordinates: a digest of each part of the address, then one of whose it is. */
export const MARK = / \[#((?:[0-9a-z]{4})*)-([0-9a-z]{4})?\](?= → |$)/;

/** A row's cell of each field. Undefined where the table has no such column. */
type CellOf = (field: Field) => CellValue | undefined;

/** Blind to case, punctuation and the leading zeros that Excel drops. Workbooks store it, so it must not change. */
function digestsOf(values: (CellValue | undefined)[]): string[] {
  return values.flatMap((value) => {
    const text = value === undefined || isError(value) ? "" : String(value ?? "");
    const bare = text
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, "")
      .replace(/^0+/, "");
    return bare ? fingerprint(bare).slice(-4) : [];
  });
}

export const addressDigests = (cellOf: CellOf): string => digestsOf(ADDRESS_FIELDS.map(cellOf)).join("");

export function markOf(cellOf: CellOf): string {
  const [owner = ""] = digestsOf([cellOf("id"), cellOf("name")]);
  return ` [#${addressDigests(cellOf)}-${owner}]`;
}

/**
 * Whether a "Found by" text is about another address than the row's. A part that the row has gained does not count.
 * Where fewer columns are understood than were then, the parts may stand anywhere in the row.
 */
export function isForeign(foundBy: string, cellOf: CellOf, row: CellValue[]): boolean {
  const marked = MARK.exec(foundBy)?.[1].match(/.{4}/g);
  const address = ADDRESS_FIELDS.map(cellOf).filter((cell) => cell !== undefined);
  // The addresses may have been deleted once they had served.
  if (!marked || address.length === 0) return false;
  const present = digestsOf(address.length < marked.length ? row : address);
  return marked.some((digest) => !present.includes(digest));
}

/** What was found for an address suits all who have it, but what the user typed is for one of them. */
function isForAnotherOwner(foundBy: string, row: CellValue[]): boolean {
  const owner = MARK.exec(foundBy)?.[2];
  return owner !== undefined && !digestsOf(row).includes(owner);
}

/** Reports the positions that belong to another address, and gives the others. */
export function ownPositions(table: Table, positions: Coordinates[], names: (string | undefined)[]): Coordinates[] {
  const { say } = table.context;
  const sources = table.cells("foundBy");
  return positions.map((position, place) => {
    const foundBy = textOf(sources[place]?.value);
    if (position.lat === undefined || !foundBy || !table.isOwn(place, "lat")) return position;
    const row = table.block.grid.values[table.ref(place).row];
    const stamp = STAMP.exec(foundBy);
    const isOurs = position.lat === Number(stamp?.[1]) && position.lon === Number(stamp?.[2]);
    const cellOf: CellOf = (field) => table.cells(field)[place]?.value;
    if (!isForeign(foundBy, cellOf, row) && (isOurs || !isForAnotherOwner(foundBy, row))) return position;
    const name = names[place] ?? String(place + 1);
    table.fail(
      place,
      isOurs ? say.noPosition(name, true, true) : say.strayPosition(name, table.header("foundBy")),
      "lat",
    );
    return {};
  });
}
