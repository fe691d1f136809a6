// The first half of reading: where the settings, the places and the travel times are.
import type { Grid, WorkbookData } from "../grid";
import { inputGrids } from "../recognise";
import { chosenCalendar, signedCalendars, type CalendarLayout } from "./calendar-sheet/find";
import { isEssential, SHEETS, TABLE_KINDS, type TableKind } from "./catalogue";
import { asLabelBlock, findClassesBlocks, type ClassesBlock } from "./classes/find-classes";
import { readValuation, type Valuation } from "./classes/valuation";
import { report, type Context } from "./context";
import { filledCount } from "./find/headers";
import { findSettingsBlocks } from "./find/settings-blocks";
import { findTables } from "./find/tables";
import { chosenLog, ownLogs, warnOfUnreadLogs } from "./history/find";
import { readPlaces, surfaceOf, type PlaceList, type Surface } from "./places/places";
import type { ReadOptions } from "./reading";
import { labelOf } from "./setting-labels";
import { Settings } from "./settings";
import { Table } from "./table";
import { usesRoadEstimate } from "./travel/estimate";
import { findTravelSheet, type TravelSheet } from "./travel/travel-sheet";

export interface FoundInput extends Partial<Record<TableKind, PlaceList>> {
  settings: Settings;
  valuation: Valuation;
  /** The likeliest first. */
  classesBlocks: ClassesBlock[];
  surface: Surface | undefined;
  /** Whether drives are estimated as on real roads, and not at a constant speed. */
  isRoadEstimate: boolean;
  sheet?: TravelSheet;
  calendars: CalendarLayout[];
  /** The sheets that log visits. */
  logs: Grid[];
}

/** Latitude and longitude, unless only X and Y are there for both customers and reps. */
function commonSurface(tables: Table[]): Surface | undefined {
  const surfaces = tables.flatMap((table) => surfaceOf(table) ?? []);
  return surfaces.includes("plane") && tables.every((table) => table.has("x")) ? "plane" : surfaces[0];
}

const without = (calendars: CalendarLayout[], grids: Grid[]): Grid[] =>
  grids.filter((grid) => !calendars.some((calendar) => calendar.grid === grid));

export function findInput(whole: WorkbookData, options: ReadOptions, context: Context): FoundInput {
  // A log is long, and is kept from every other search.
  const own = ownLogs(inputGrids(whole), whole);
  const data = { ...whole, grids: whole.grids.filter((grid) => !own.includes(grid)) };
  const signed = signedCalendars(inputGrids(data));
  const travel = findTravelSheet({ ...data, grids: without(signed, data.grids) }, context);
  const others = without(signed, inputGrids(data)).filter(({ name }) => !travel.names.includes(name));
  const settingsBlocks = findSettingsBlocks(others);
  const settings = new Settings(settingsBlocks, options.settings, context);
  const calendars = [...signed, ...chosenCalendar(others, inputGrids(data), settings, context)];
  const logs = [...own, ...chosenLog(others, own, settings, context)];
  const grids = without(calendars, others).filter((grid) => !logs.includes(grid));
  const classesBlocks = findClassesBlocks(grids);
  const valuation = readValuation(settings, context);
  const labelBlocks = [...settingsBlocks, ...(valuation.usesClasses ? classesBlocks.map(asLabelBlock) : [])];
  const blocks = findTables(grids, labelBlocks, settings, context);

  for (const table of ["customers", "reps"] as const) {
    if (blocks[table] || options.placesOnly) continue;
    report(
      context,
      "error",
      context.say.noTable(
        table,
        SHEETS[table].header[context.language],
        labelOf({ kind: "sheet", table }, context.language),
        context.isBare,
      ),
    );
  }
  const used = new Set([...settingsBlocks, ...Object.values(blocks).map(({ block }) => block)].map(({ grid }) => grid));
  const spare = grids.filter((grid) => !used.has(grid));
  warnOfUnreadLogs(spare, data, settings, context);
  for (const grid of context.isBare ? grids : []) {
    if (used.has(grid) || classesBlocks.some((block) => block.grid === grid) || !grid.values.some(filledCount))
      continue;
    report(context, "error", context.say.unknownTable(), { sheet: grid.name, row: 0, column: 0 });
  }

  const tables = TABLE_KINDS.flatMap((kind) => (blocks[kind] ? new Table(kind, blocks[kind], settings, context) : []));
  const surface = commonSurface(tables.filter(({ kind }) => isEssential(kind)));
  const lists = tables.map((table) => [table.kind, { table, rows: readPlaces(table, surface) }]);
  return {
    ...Object.fromEntries(lists),
    settings,
    valuation,
    classesBlocks,
    surface,
    isRoadEstimate: usesRoadEstimate(settings, surface),
    sheet: travel.sheet,
    calendars,
    logs,
  };
}
