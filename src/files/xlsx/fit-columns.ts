// A column that edits fill for the first time gets a width that shows them.
import { columnName } from "../../sheets/address";
import type { CellEdit } from "../../sheets/sheet-spec";
import { SHEET_ORDER } from "./schema";
import { rowsOf } from "./sheet-formulas";
import { childrenOf, element, ensureChild, type XmlElement } from "./xml";

const WIDTH = { least: 10, most: 45, margin: 3 };

/** Columns are listed in runs that share their settings, so the run is split around this one. */
function widen(root: XmlElement, number: number, width: number): void {
  const list = ensureChild(root, SHEET_ORDER, "cols");
  const runs = childrenOf(list);
  const run = runs.find(({ attributes: { min, max } }) => Number(min) <= number && number <= Number(max));
  const settings = run?.attributes ?? {};
  if (Number(settings.width) >= width) return;
  const pieces = [
    element("col", { ...settings, max: number - 1 }),
    element("col", { ...settings, min: number, max: number, width, customWidth: true }),
    element("col", { ...settings, min: number + 1 }),
  ].filter(({ attributes: { min, max } }) => Number(min) <= Number(max));
  list.children = [...runs.filter((other) => other !== run), ...pieces].sort(
    (a, b) => Number(a.attributes.min) - Number(b.attributes.min),
  );
}

export function fitEmptyColumns(root: XmlElement, edits: CellEdit[]): void {
  const widths = new Map<number, number>();
  for (const { column, value } of edits)
    widths.set(column, Math.max(widths.get(column) ?? WIDTH.least, String(value ?? "").length + WIDTH.margin));
  const rows = rowsOf(root);
  for (const [column, width] of widths) {
    const hasContent = new RegExp(`\\sr="${columnName(column)}\\d+"[^>]*(?<!/)><[^/]`).test(rows);
    if (!hasContent) widen(root, column + 1, Math.min(width, WIDTH.most));
  }
}
