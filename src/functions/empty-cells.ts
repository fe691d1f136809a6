// Excel on the web sends an empty cell as null, and many desktop builds send it as 0 (office-js reports 1951, 4702 and
// 5262). A formula is not told which, and "Max visits 0" is not "no limit". So the tables themselves must show it.
import { PANE_TEXTS } from "../i18n/texts";
import { TEXTS } from "../i18n/texts";
import type { CellRef, CellValue } from "../sheets/grid";
import type { Field } from "../sheets/read/catalogue";
import { textOf } from "../sheets/read/cells";
import { CLASS_FIELDS } from "../sheets/read/classes/fields";
import { matchClassColumn } from "../sheets/read/classes/find-classes";
import { readTables } from "../sheets/read/read-input";
import type { FoundTable, Reading, ReadOptions } from "../sheets/read/reading";
import { targetInSettings } from "../sheets/read/setting-labels";
import { travelSheets, type Layout } from "../sheets/read/travel/layout";
import { FormulaError, type Range } from "./call";

/**
 * What a 0 in some cell is. "Empty" proves that this Excel sends zeros for empty cells. "Either" reads the same both
 * ways. A "doubtful" one counts as empty given that proof, and is an error without it.
 */
type Zero = "number" | "empty" | "either" | "doubtful";

type Judge = (row: number, column: number) => Zero;

const NEEDED: Field[] = ["profit", "duration", "x", "y", "nightCost", "annualRevenue", "annualMargin", "marginShare"];
const ZERO_IS_A_RULE: Field[] = [
  "parking",
  "maxTours",
  "maxVisits",
  "maxDailyVisits",
  "maxWeeklyVisits",
  "visitsPerWeek",
  "costPerHour",
  "startX",
  "startY",
  "endX",
  "endY",
];
const ZERO_BY_DEFAULT: Field[] = [
  "sameRep",
  "minVisits",
  "costPerDay",
  "maxNights",
  "breakDuration",
  "mustVisit",
  "minDaysApart",
];
const NAMES_A_REP: Field[] = ["allowedReps", "currentRep", "appointmentRep"];
const PARTNERS: Partial<Record<Field, Field>> = {
  lat: "lon",
  lon: "lat",
  earliest: "latest",
  startLat: "startLon",
  startLon: "startLat",
  endLat: "endLon",
  endLon: "endLat",
  startX: "startY",
  startY: "startX",
  endX: "endY",
  endY: "endX",
};

/** The fields whose empty cell takes its value from the customer's class, or from the year's figures. */
function filledElsewhere({ classes, planBy }: Reading): Field[] {
  const ofClasses = CLASS_FIELDS.filter((field) => classes.some((each) => each[field] !== undefined));
  if (planBy !== "revenue")
    return ofClasses.filter((field) => field === "duration" || (field === "profit" && planBy === "profit"));
  return [
    ...ofClasses,
    "profit",
    "annualMargin",
    ...(ofClasses.includes("profit") ? (["annualRevenue"] as const) : []),
  ];
}

function zerosOfClasses(values: Range, header: CellRef): Judge {
  return (row, column) => {
    const field = matchClassColumn(textOf(values[header.row][column]))?.key;
    if (row <= header.row) return "either";
    if (column === header.column) return "number";
    return field === "visitEvery" ? "empty" : field && NEEDED.includes(field) ? "doubtful" : "either";
  };
}

function zerosOfPlaces(table: FoundTable, values: Range, hasRepZero: boolean, inherited: Field[]): Judge {
  const fields = new Map(table.columns.map(({ column, field }) => [column, field]));
  const columns = new Map(table.columns.map(({ column, field }) => [field, column]));
  const below = values.slice(table.area.row + 1);
  const zeroIds = below.filter((cells) => cells[columns.get("id") ?? -1] === 0 && cells.some(Boolean)).length;
  return (row, column) => {
    const field = fields.get(column);
    const beside = (other?: Field): CellValue | undefined => other && values[row][columns.get(other) ?? -1];
    if (!field || row <= table.area.row) return "either";
    if (field === "class") return "either";
    if (NEEDED.includes(field)) return field in table.valuesForAll || inherited.includes(field) ? "doubtful" : "number";
    if (ZERO_BY_DEFAULT.includes(field)) return field in table.valuesForAll ? "doubtful" : "either";
    if (beside(PARTNERS[field])) return "number";
    if (ZERO_IS_A_RULE.includes(field) || (hasRepZero && NAMES_A_REP.includes(field))) return "doubtful";
    if (field === "id") return zeroIds === 1 ? "number" : "empty";
    // Plain hours start at 0, as in the paper; nobody's working day starts at midnight.
    if (field === "from") return Number(beside("to")) > 1 ? "number" : "empty";
    return "empty";
  };
}

/** Where the reader would refuse a gap, a zero is taken for a time: two customers may share an address. */
function zerosOfDrives(layout: Layout, refusesGaps: boolean): Judge {
  const { grid, headerRow, from } = layout;
  return (row, column) => {
    const isTime = layout.form === "list" ? column === layout.timeColumn : layout.to.includes(column);
    if (row <= headerRow || !isTime) return "either";
    const to = layout.form === "list" ? grid.values[row][layout.to] : grid.values[headerRow][column];
    if (textOf(to) === textOf(grid.values[row][from])) return "either";
    return refusesGaps ? "number" : "doubtful";
  };
}

function zeroOfSetting(left: CellValue | undefined): Zero {
  const target = typeof left === "string" ? targetInSettings(textOf(left)) : undefined;
  if (!target) return "either";
  const isNumber =
    target.kind === "setting"
      ? target.key === "costPerHour"
      : target.kind === "valueForAll" && NEEDED.includes(target.field);
  return isNumber ? "number" : "either";
}

const mapZeros = (tables: Range[], replace: (table: number, row: number, column: number) => CellValue): Range[] =>
  tables.map((values, table) =>
    values.map((cells, row) => cells.map((cell, column) => (cell === 0 ? replace(table, row, column) : cell))),
  );

const holds = (tables: Range[], value: CellValue): boolean =>
  tables.some((values) => values.some((cells) => cells.includes(value)));

/** Finds out what each table is by reading it with no zero at all. */
function judgesOf(tables: Range[], options: ReadOptions): Judge[] {
  const blanked = mapZeros(tables, () => null);
  const grids = blanked.map((values, index) => ({
    name: TEXTS[options.language].reading.tableArgument(index + 1),
    values,
  }));
  const reading = readTables(blanked, options);
  const { tables: found, issues, classesTable } = reading;
  const repIds = found.reps?.columns.find(({ field }) => field === "id")?.column ?? -1;
  const repRows = tables[grids.findIndex(({ name }) => name === found.reps?.sheet)] ?? [];
  const hasRepZero = repRows.some((cells) => cells[repIds] === 0 && cells.some(Boolean));
  const refusesGaps = issues.some(({ code, severity }) => code === "missingTravelTimes" && severity === "error");
  return grids.map((grid, index): Judge => {
    const places = [found.reps, found.customers, found.places].find((table) => table?.sheet === grid.name);
    if (places) return zerosOfPlaces(places, tables[index], hasRepZero, filledElsewhere(reading));
    if (classesTable?.isUsed && classesTable.cell.sheet === grid.name)
      return zerosOfClasses(tables[index], classesTable.cell);
    const layout = travelSheets({ grids: [grid], names: [], date1904: false }, true)[0]?.layout;
    return layout ? zerosOfDrives(layout, refusesGaps) : (row, column) => zeroOfSetting(grid.values[row][column - 1]);
  });
}

/** Reads a formula's tables as the pane would read their cells. */
export function readDespiteZeros(tables: Range[], options: ReadOptions): Reading {
  if (holds(tables, null) || !holds(tables, 0)) return readTables(tables, options);
  const judges = judgesOf(tables, options);
  let isProved = false;
  let doubt: [table: number, row: number, column: number] | undefined;
  const cleaned = mapZeros(tables, (table, row, column) => {
    const zero = tables[table][row].some(Boolean) ? judges[table](row, column) : "empty";
    isProved ||= zero === "empty";
    if (zero === "doubtful") doubt ??= [table + 1, row + 1, column + 1];
    return zero === "number" ? 0 : null;
  });
  const say = PANE_TEXTS[options.language].formulas;
  if (doubt && !isProved) throw new FormulaError(say.inTable(...doubt, say.zeroOrEmpty));
  return readTables(cleaned, options);
}
