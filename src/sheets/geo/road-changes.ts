// Puts fetched times into a workbook without losing anything that the user typed.
import type { Language } from "../../i18n/language";
import { JOB_TEXTS, type JobTexts } from "../../i18n/texts";
import type { CellValue, Grid, WorkbookData } from "../grid";
import { freeName, isSameName } from "../names";
import { SHEETS } from "../read/catalogue";
import { ROAD_TIMES_NAME } from "../read/travel/layout";
import type { WorkbookChanges } from "../sheet-spec";
import { HEADER_ROW, roadSheet, type RoadTimes } from "./road-sheet";

type Word = keyof JobTexts["travelSheet"];

const says = (value: CellValue | undefined, word: Word): boolean =>
  Object.values(JOB_TEXTS)
    .map((texts) => texts.travelSheet)
    .some((words) => words[word] === value);

const isEmpty = (value: CellValue | undefined): boolean => value === null || value === undefined || value === "";

const hasTravelName = (grid: Grid): boolean =>
  Object.values(SHEETS.travel.header).some((name) => isSameName(grid.name, name));

/** Some programs drop defined names, so a sheet of our name with our first cells is ours too. */
export function findRoadSheet({ grids, names }: WorkbookData): Grid | undefined {
  const marked = names.find(({ name }) => name === ROAD_TIMES_NAME)?.sheet;
  const looksOurs = ({ values }: Grid): boolean =>
    says(values[1]?.[0], "source") && [1, 5].some((column) => says(values[HEADER_ROW]?.[column], "lat"));
  return grids.find(({ name }) => name === marked) ?? grids.find((grid) => hasTravelName(grid) && looksOurs(grid));
}

/** A sheet of the user's that has the name which ours would take. */
export function findNamesake(data: WorkbookData): Grid | undefined {
  if (findRoadSheet(data)) return undefined;
  return data.grids.find((grid) => hasTravelName(grid) && !grid.values.every((row) => row.every(isEmpty)));
}

/** Whether the sheet holds more than times. Corrected times are read back and written again, but the rest is not. */
function hasOtherCells({ values, formulas = [] }: Grid): boolean {
  const header = values[HEADER_ROW] ?? [];
  const isSquare = says(header[0], "time");
  const labels = new Set(values.slice(HEADER_ROW + 1).map((row) => row[0]));
  const belongs = (value: CellValue, row: number, column: number): boolean => {
    if (row === 0) return column === 0 && Object.values(SHEETS.travel.header).includes(String(value));
    if (row < HEADER_ROW) return column < 2 && says(values[row][0], row === 1 ? "source" : "otherPairs");
    if (row === HEADER_ROW) return isSquare ? column < 3 || labels.has(value) : column < 7 && column !== 3;
    if (isEmpty(header[column])) return false;
    if (isSquare ? column === 0 : [0, 1, 4].includes(column))
      return !isEmpty(values[row][column === 1 ? 0 : column + 1]);
    return typeof value === "number" || says(value, "noRoad");
  };
  return (
    formulas.length > 0 ||
    values.some((cells, row) => cells.some((value, column) => !isEmpty(value) && !belongs(value, row, column)))
  );
}

/** `data` must be fresh, and hold no namesake. */
export function roadChanges(data: WorkbookData, times: RoadTimes, language: Language): WorkbookChanges {
  const own = findRoadSheet(data);
  const name = (own ?? data.grids.find(hasTravelName))?.name ?? SHEETS.travel.header[language];
  const sheets = [roadSheet(times, name, language)];
  if (!own || !hasOtherCells(own)) return { sheets };
  const stem = `${SHEETS.travel.header[language]} (${JOB_TEXTS[language].travelSheet.copyRemark}`;
  return { copies: [{ from: name, to: freeName(`${stem})`, data.grids, (count) => `${stem} ${count})`) }], sheets };
}
