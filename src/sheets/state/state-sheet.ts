// The hidden sheet that lets a workbook remember. Each row holds a key and a piece of its packed JSON.
import { strFromU8, strToU8, gunzipSync, gzipSync } from "fflate";
import type { ZodMiniType } from "zod/mini";
import type { WorkbookData } from "../grid";
import { isStateSheet, STATE_MARK } from "../recognise";
import type { CellSpec, SheetSpec } from "../sheet-spec";
import { fingerprint } from "./fingerprint";

const FORMAT = 1;
const PIECE_LENGTH = 8000;

export interface State {
  sheet?: string;
  /** Written in a later format, whose entries are not read. */
  isNewer: boolean;
  entries: Map<string, string>;
}

export function readState({ grids }: WorkbookData): State {
  const grid = grids.find(isStateSheet);
  const format = Number(grid?.values[0][1]);
  const entries = new Map<string, string>();
  for (const [key, piece] of grid && format === FORMAT ? grid.values.slice(1) : [])
    if (typeof key === "string") entries.set(key, (entries.get(key) ?? "") + String(piece).slice(1));
  return { sheet: grid?.name, isNewer: format > FORMAT, entries };
}

// JSON has no infinity, which is how far it is to a place without a road.
const withInfinity = (_: string, value: unknown): unknown => (value === Infinity ? { infinite: true } : value);
const fromInfinity = (_: string, value: unknown): unknown =>
  (value as { infinite?: true } | null)?.infinite ? Infinity : value;

/** Base64 passes unchanged through every program that saves the workbook, whatever the ids and names hold. */
export function pack(value: unknown): string {
  const packed = btoa(strFromU8(gzipSync(strToU8(JSON.stringify(value, withInfinity)), { mtime: 0 }), true));
  return `${fingerprint(packed)}.${packed}`;
}

/** Undefined if the entry is missing or damaged. */
export function unpack<Value>(state: State, key: string, schema: ZodMiniType<Value>): Value | undefined {
  const [check, packed] = state.entries.get(key)?.split(".") ?? [];
  if (packed === undefined || check !== fingerprint(packed)) return undefined;
  return schema.safeParse(JSON.parse(strFromU8(gunzipSync(strToU8(atob(packed), true))), fromInfinity)).data;
}

export function stateSheet(name: string, entries: Map<string, string>): SheetSpec {
  const rows: CellSpec[][] = [[{ value: STATE_MARK }, { value: FORMAT }]];
  for (const [key, packed] of entries)
    // The leading letter keeps a piece from looking like a number or a formula.
    for (let at = 0; at < packed.length; at += PIECE_LENGTH)
      rows.push([{ value: key }, { value: `x${packed.slice(at, at + PIECE_LENGTH)}` }]);
  return { name, rows, isHidden: true };
}
