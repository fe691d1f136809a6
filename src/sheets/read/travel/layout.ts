// Finding the Travel times sheet, and its shape: a square with ids on both edges, or a From/To/Time list.
import { anyOf, COMMON } from "../../../i18n/lexicon";
import type { Meaning } from "../../../i18n/vocabulary";
import type { CellValue, Grid, WorkbookData } from "../../grid";
import { inputGrids } from "../../recognise";
import { isBlank, textOf, valueAt } from "../cells";
import { anyField, filledRuns, isLabel, kindOfName, startRows } from "../find/headers";
import { keyOf, keysFor } from "../find/labels";
import { loosely } from "../place-finder";

/** Marks the sheet of fetched road times, whatever it has been renamed to. */
export const ROAD_TIMES_NAME = "Fieldweek_RoadTimes";

interface Shape {
  grid: Grid;
  headerRow: number;
  /** The header that may name the unit. */
  timeColumn: number;
  /** Where the places were when their times were fetched. */
  positions?: { label: number; lat: number; lon: number };
}

export type Layout = Shape &
  ({ form: "list"; from: number; to: number } | { form: "square"; from: number; to: number[] });

/** A piece of a pattern for the keys of labels. */
export const travelKeys = (meaning: Meaning<"travel">): string => anyOf(keysFor("travel", meaning));

const FROM = new RegExp(`^${travelKeys("from")}${travelKeys("id")}?$`);
const PLAIN_FROM = new RegExp(`^(?!${travelKeys("source")}$)${FROM.source}`);
const TO = new RegExp(`^${travelKeys("to")}${travelKeys("id")}?$`);
const TIME = new RegExp(`^(${travelKeys("time")}|min$|h$|hh?mm$)`);
const DURATION = new RegExp(`^${travelKeys("duration")}`);
const KEPT_COPY = new RegExp(`\\(${COMMON.pattern("travel", "keptCopy")}`);

function positionsIn(keys: CellValue[], label?: number): Shape["positions"] {
  const [lat, lon] = ["lat", "lon"].map((field) => keys.findIndex((value) => anyField(value) === field));
  return lat > 0 && lon > 0 ? { label: label ?? lat - 1, lat, lon } : undefined;
}

function asList(grid: Grid, headerRow: number, isNamed: boolean): Layout | undefined {
  const cells = grid.values[headerRow];
  const find = (pattern: RegExp): number => cells.findIndex((value) => isLabel(value) && pattern.test(keyOf(value)));
  // Beside a From, a Source says where the time came from.
  const [from, to] = [find(PLAIN_FROM) >= 0 ? find(PLAIN_FROM) : find(FROM), find(TO)];
  const time = find(TIME) >= 0 || !isNamed ? find(TIME) : find(DURATION);
  // Reps and time sheets have a From and a To as well, but after a name.
  if (Math.min(from, to, time) < 0 || (from !== filledRuns(cells)[0].first && kindOfName(grid.name) !== "travel")) {
    return undefined;
  }
  return { form: "list", grid, headerRow, from, to, timeColumn: time, positions: positionsIn(cells) };
}

function asSquare(grid: Grid, headerRow: number, isNamed: boolean): Layout | undefined {
  const cells = grid.values[headerRow];
  const firstBelow = [1, 2].map((step) => filledRuns(grid.values[headerRow + step] ?? [])[0]).find(Boolean);
  if (!firstBelow) return undefined;
  const from = firstBelow.first;
  const isPosition = (column: number): boolean =>
    column - from <= 2 && ["lat", "lon"].includes(anyField(cells[column])!);
  const to = [...cells.keys()].filter((column) => column > from && !isBlank(cells[column]) && !isPosition(column));
  const corner = valueAt(grid, headerRow, from);
  if (!isNamed && !(isLabel(corner) && TIME.test(keyOf(corner)))) return undefined;
  const rows = grid.values.slice(headerRow + 1, headerRow + 20_001);
  const labels = new Set(rows.map((row) => loosely(textOf(row?.[from]))).filter(Boolean));
  const onBothEdges = new Set(to.map((column) => loosely(textOf(cells[column]))).filter((label) => labels.has(label)));
  if (onBothEdges.size < Math.max(2, 0.6 * to.length)) return undefined;
  return {
    form: "square",
    grid,
    headerRow,
    from,
    to,
    timeColumn: from,
    positions: positionsIn(cells.slice(0, from + 3), from),
  };
}

/** A sheet that is not named for travel times counts only if its header says so: a square may well hold kilometres. */
function layoutOf(grid: Grid, isNamed: boolean): Layout | undefined {
  for (const row of startRows(grid).slice(0, 12)) {
    const layout = asList(grid, row, isNamed) ?? asSquare(grid, row, isNamed);
    if (layout) return layout;
  }
  return undefined;
}

export const isKeptCopy = ({ name }: Grid): boolean => KEPT_COPY.test(name);

/** The likeliest first. A formula's tables have no names, so any of them may be it. */
export function travelSheets(data: WorkbookData, isBare: boolean): { grid: Grid; layout?: Layout }[] {
  const marked = data.names.find(({ name }) => name === ROAD_TIMES_NAME)?.sheet;
  const merit = (grid: Grid): number => (grid.name === marked ? 2 : kindOfName(grid.name) === "travel" ? 1 : 0);
  return inputGrids(data)
    .sort((a, b) => merit(b) - merit(a))
    .map((grid) => ({ grid, layout: layoutOf(grid, isBare || merit(grid) > 0) }))
    .filter(({ grid, layout }) => layout ?? (merit(grid) > 0 && !isKeptCopy(grid)));
}
