// What the Travel times sheet says, before its ids are looked up.
import { DEFAULT_LANGUAGE } from "../../../i18n/language";
import { COMMON } from "../../../i18n/lexicon";
import type { CellRef, WorkbookData } from "../../grid";
import { cellAt, isBlank, shownText, textOf, valueAt, type Cell } from "../cells";
import { cellReader, type Column } from "../columns/column";
import { driveDuration } from "../columns/durations";
import { smallNumberOf } from "../columns/numbers";
import { createContext, report, type Context } from "../context";
import { keyOf } from "../find/labels";
import { unitIn, type Unit } from "../find/units";
import { Notice } from "../messages";
import { isKeptCopy, travelKeys, travelSheets, type Layout } from "./layout";

export interface Drive {
  from: string;
  to: string;
  /** null is no road, and NaN a faulty cell, which is not reported as missing on top. */
  hours: number | null;
  cell: CellRef;
}

export interface TravelSheet {
  sheet: string;
  header: CellRef;
  source?: string;
  /** Where the sheet holds only some pairs on purpose: the straight-line speed for the others. */
  speedKmh?: number;
  /** Where each place was when its times were fetched. */
  positions: Map<string, { lat: number; lon: number }>;
  drives: Drive[];
}

const NO_ROAD = new RegExp(`^(${COMMON.pattern("placeholders", "noRoad")}|x|∞)$`, "i");
const OTHER_PAIRS = new RegExp(`^${travelKeys("otherPairs")}`);
const SOURCE = new RegExp(`^${travelKeys("source")}$`);
const DASH = /^[-–—]$/;

function entriesOf(layout: Layout): { from: string; to: string; cell: Cell & { ref: CellRef } }[] {
  const { grid, headerRow } = layout;
  const label = (row: number, column: number): string => shownText(cellAt(grid, row, column));
  const columns = layout.form === "list" ? [layout.timeColumn] : layout.to;
  const targets = columns.map((column) => label(headerRow, column));
  const entries = [];
  for (let row = headerRow + 1; row < grid.values.length; row++) {
    if (!grid.values[row]?.length) continue;
    const from = label(row, layout.from);
    for (const [index, column] of columns.entries()) {
      const value = valueAt(grid, row, column);
      if (isBlank(value) || (typeof value === "string" && DASH.test(value.trim()))) continue;
      const to = layout.form === "list" ? label(row, layout.to) : targets[index];
      if (from !== to) entries.push({ from, to, cell: cellAt(grid, row, column) });
    }
  }
  return entries;
}

function positionsOf({ grid, headerRow, positions }: Layout): TravelSheet["positions"] {
  const found: TravelSheet["positions"] = new Map();
  for (let row = headerRow + 1; positions && row < grid.values.length; row++) {
    const [lat, lon] = [positions.lat, positions.lon].map((column) => smallNumberOf(cellAt(grid, row, column)));
    if (lat !== undefined && lon !== undefined) found.set(shownText(cellAt(grid, row, positions.label)), { lat, lon });
  }
  return found;
}

/** The lines above the header: a title, or a label and its value. */
function preambleOf({ grid, headerRow }: Layout): { title: string; source?: string; speedKmh?: number } {
  const lines = grid.values.slice(0, headerRow).map((cells) => (cells ?? []).filter((value) => !isBlank(value)));
  const valueAfter = (label: RegExp): Cell | undefined => {
    const line = lines.find((cells) => cells.length > 1 && label.test(keyOf(textOf(cells[0]))));
    return line && { value: line[1] };
  };
  const speed = valueAfter(OTHER_PAIRS);
  return {
    title: lines.flatMap((cells) => (cells.length === 1 ? textOf(cells[0]) : [])).join(" "),
    source: textOf(valueAfter(SOURCE)?.value) || undefined,
    speedKmh: speed && smallNumberOf(speed)! > 0 ? smallNumberOf(speed) : undefined,
  };
}

function unitOfTimes(layout: Layout, title: string): Unit | undefined {
  const { grid, headerRow, timeColumn } = layout;
  return unitIn(textOf(valueAt(grid, headerRow, timeColumn))) ?? unitIn(title);
}

function readLayout(layout: Layout, context: Context): TravelSheet {
  const { grid, headerRow, timeColumn } = layout;
  const header = { sheet: grid.name, row: headerRow, column: timeColumn };
  const { title, ...preamble } = preambleOf(layout);
  const entries = entriesOf(layout);
  const stated = unitOfTimes(layout, title);
  const unit = stated ?? unitIn(grid.name);
  const column: Column = { header: grid.name, unit, cells: entries.map(({ cell }) => cell) };
  const sheet = { sheet: grid.name, header, ...preamble, positions: positionsOf(layout) };
  if (unit === "distance") {
    report(context, "error", context.say.wrongUnit(grid.name), header);
    return { ...sheet, drives: [] };
  }
  if (!stated && column.cells.some((cell) => smallNumberOf(cell) && !/[hs]/i.test(cell.format ?? ""))) {
    // Nothing tells 8 minutes from 8 hours, and a formula cannot see a unit in the sheet's name.
    report(context, context.isBare ? "error" : "warning", context.say.noTravelUnit(), header);
  }
  const read = cellReader(driveDuration, column, context);
  const drives: Drive[] = [];
  for (const { from, to, cell } of entries) {
    const hours = typeof cell.value === "string" && NO_ROAD.test(cell.value.trim()) ? null : read(cell);
    if (hours instanceof Notice) report(context, "error", hours, cell.ref);
    drives.push({ from, to, hours: hours instanceof Notice ? NaN : hours, cell: cell.ref });
    // A formula shows one error, and a square can hold a million.
    if (hours instanceof Notice && (context.isBare || context.issues.length > 1000)) break;
  }
  return { ...sheet, drives };
}

/** The sheet's contents, and the names of all sheets that hold travel times and so no places. */
export function findTravelSheet(data: WorkbookData, context: Context): { sheet?: TravelSheet; names: string[] } {
  const found = travelSheets(data, context.isBare);
  const names = found.flatMap(({ grid, layout }) => (layout ? grid.name : []));
  const [first, second] = found.filter(({ grid }) => !isKeptCopy(grid));
  const corner = (sheet: string): CellRef => ({ sheet, row: 0, column: 0 });
  if (second?.layout) {
    const notice = context.say.secondTravelSheet(first.grid.name, second.grid.name);
    report(context, context.isBare ? "error" : "warning", notice, corner(second.grid.name));
  }
  if (!first?.layout) {
    const hasFigures = first?.grid.values.some((cells) => cells?.some((value) => /^\d/.test(textOf(value))));
    if (hasFigures) report(context, "error", context.say.travelLayout(), corner(first.grid.name));
    return { names };
  }
  const sheet = readLayout(first.layout, context);
  return { names, sheet: sheet.drives.length > 0 ? sheet : undefined };
}

/** Cells that cannot be read are left out. */
export function readTravelSheet(data: WorkbookData): TravelSheet | undefined {
  const { sheet } = findTravelSheet(data, createContext(data, DEFAULT_LANGUAGE));
  return sheet && { ...sheet, drives: sheet.drives.filter(({ hours }) => !Number.isNaN(hours)) };
}
