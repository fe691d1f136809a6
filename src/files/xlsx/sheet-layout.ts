// The elements of a sheet around its cells: view, columns, merges, dropdowns and print set-up.
import { dropdownsOf, pageBreaksOf, usedArea, type SheetSpec } from "../../sheets/sheet-spec";
import { areaAddress, cellAddress, LAST_COLUMN } from "../../sheets/address";
import type { Area } from "../../sheets/grid";
import { COLUMN_PADDING, MARGIN } from "../../sheets/layout/paper";
import { element, encodeString, escapeText, type XmlElement } from "./xml";

const POINTS_PER_INCH = 72;
const A4 = 9;

/** Excel refuses an empty list. */
const listOf = (name: string, entries: XmlElement[] = [], counts = ["count"]): XmlElement[] =>
  entries.length ? [element(name, Object.fromEntries(counts.map((count) => [count, entries.length])), entries)] : [];

function view({ freeze, showGridlines = true }: SheetSpec): XmlElement {
  const { rows = 0, columns = 0 } = freeze ?? {};
  const pane = columns ? (rows ? "bottomRight" : "topRight") : "bottomLeft";
  const topLeftCell = cellAddress(rows, columns);
  const frozen = [
    element("pane", {
      xSplit: columns || undefined,
      ySplit: rows || undefined,
      topLeftCell,
      activePane: pane,
      state: "frozen",
    }),
    element("selection", { pane, activeCell: topLeftCell, sqref: topLeftCell }),
  ];
  const attributes = { showGridLines: showGridlines ? undefined : 0, workbookViewId: 0 };
  return element("sheetViews", {}, [element("sheetView", attributes, rows || columns ? frozen : [])]);
}

function column(width: number, index: number): XmlElement {
  const stored = width && Math.min(255, Math.round((width + COLUMN_PADDING) * 256) / 256);
  return element("col", { min: index + 1, max: index + 1, width: stored, hidden: width === 0, customWidth: true });
}

function dropdown({ area, list }: { area: Area; list: string }): XmlElement {
  const source = element("formula1", {}, [escapeText(encodeString(`"${list.replaceAll('"', '""')}"`))]);
  return element("dataValidation", { type: "list", allowBlank: true, sqref: areaAddress(area) }, [source]);
}

function printSetup(spec: SheetSpec): XmlElement[] {
  const { print } = spec;
  if (!print) return [];
  const breaks = pageBreaksOf(spec).map((row) => element("brk", { id: row, max: LAST_COLUMN, man: true }));
  const [side, end] = [MARGIN.side, MARGIN.end].map((points) => +(points / POINTS_PER_INCH).toFixed(2));
  return [
    element("pageMargins", { left: side, right: side, top: end, bottom: end, header: 0.3, footer: 0.3 }),
    element("pageSetup", { paperSize: A4, fitToHeight: 0, orientation: print.orientation }),
    ...listOf("rowBreaks", breaks, ["count", "manualBreakCount"]),
  ];
}

export function layoutOf(spec: SheetSpec): XmlElement[] {
  const used = areaAddress(usedArea(spec));
  const merges = spec.merges?.filter((area) => area.rowCount * area.columnCount > 1);
  return [
    element("dimension", { ref: used }),
    view(spec),
    ...listOf("cols", spec.columnWidths?.flatMap(column), []),
    ...listOf(
      "mergeCells",
      merges?.map((area) => element("mergeCell", { ref: areaAddress(area) })),
    ),
    ...listOf("dataValidations", dropdownsOf(spec).map(dropdown)),
    ...printSetup(spec),
    // Ids are text on purpose, so Excel need not flag each one.
    element("ignoredErrors", {}, [element("ignoredError", { sqref: used, numberStoredAsText: true })]),
  ];
}
