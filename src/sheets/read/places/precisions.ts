// How exact the positions are that Fieldweek looked up, from the cells that it wrote beside them.
import { TEXTS } from "../../../i18n/texts";
import { PRECISIONS, type Precision } from "../../../model/precision";
import type { Coordinates } from "../../../model/problem";
import { textOf, valueAt } from "../cells";
import type { Table } from "../table";

/** Ends a "Found by" cell. If the coordinates beside it differ, the user has corrected them. */
export const STAMP = / → (-?\d+\.\d+), (-?\d+\.\d+)$/;

const BY_WORD = new Map(
  Object.values(TEXTS).flatMap(({ precisions }) => PRECISIONS.map((key) => [precisions[key].toLowerCase(), key])),
);

/** None for a position that the user gave or has corrected. */
export function readPrecisions(table: Table, positions: Coordinates[]): (Precision | undefined)[] {
  const [accuracies, sources] = [table.cells("accuracy"), table.cells("foundBy")];
  return positions.map(({ lat, lon }, place) => {
    const { value, ref } = sources[place] ?? {};
    const stamp = STAMP.exec(textOf(value));
    if (lat === undefined || (stamp && (lat !== Number(stamp[1]) || lon !== Number(stamp[2])))) return undefined;
    // Where the user has a column called Accuracy, ours stands before "Found by" under another name.
    const cells = [accuracies[place]?.value, stamp && ref && valueAt(table.block.grid, ref.row, ref.column - 1)];
    // A doubt follows after a semicolon.
    return cells.map((cell) => BY_WORD.get(textOf(cell).split(";")[0].toLowerCase())).find(Boolean);
  });
}
