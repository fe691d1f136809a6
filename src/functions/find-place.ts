import type { CellValue } from "../sheets/grid";
import { loosely, type FoundPlace, type PlaceKind } from "../sheets/read/place-finder";
import { FormulaError, soundText, type Call } from "./call";
import type { Tables } from "./tables";

const MOST_NAMED = 4;

/** The one place that a cell names, among the reps, the customers or both. */
export function findPlace(
  value: CellValue,
  kind: PlaceKind | undefined,
  { find, doubtful, wording }: Tables,
  call: Call,
): FoundPlace {
  const text = soundText(value, call);
  const found = find(text, kind);
  if (found.length === 0) throw new FormulaError(call.say.unknown[kind ?? "place"](text), "notFound");
  const written = loosely(text.replace(/^.*:/, "").trim());
  const doubt = doubtful.find((each) => each.number === written && found.some((place) => place.kind === each.kind));
  if (doubt) throw new FormulaError(call.say.idOrRow(doubt.number, doubt.header));
  if (found.length === 1) return found[0];
  const labels = found.map((place) => `"${kind ? place.id : `${place.kind}:${place.id}`}"`);
  throw new FormulaError(call.say.ambiguous(text, wording.list(labels, { or: true, most: MOST_NAMED })));
}

/** The cells of a list of places, with null for those that are empty. */
export function listedCells(
  cells: CellValue[],
  kind: PlaceKind | undefined,
  { find }: Tables,
  { say }: Call,
): CellValue[] {
  // Without a null beside it, a 0 may be how this Excel sends an empty cell.
  if (!cells.includes(0) || cells.includes(null)) return cells;
  const [zero] = find("0", kind);
  if (!zero) return cells.map((cell) => (cell === 0 ? null : cell));
  if (cells.length > 1) throw new FormulaError(say.zeroInList(`${zero.kind}:0`));
  return cells;
}
