import type { Position } from "../model/problem";
import { tidy } from "../model/schedule";
import { estimateHours } from "../model/travel";
import type { CellValue } from "../sheets/grid";
import { isBlank, textOf } from "../sheets/read/cells";
import { surroundingsOf } from "../sheets/read/travel/cities";
import { parseSmallNumber } from "../sheets/read/values/number";
import { FormulaError, isBlankOrZero, orError, soundText, type Call, type Range } from "./call";
import { findPlace, listedCells } from "./find-place";
import { tablesOf, type Tables } from "./tables";

/** Excel restarts an add-in that does not answer for five seconds. */
const MOST_CELLS = 1_000_000;

/** `place` is absent for bare coordinates. */
interface End {
  label: string;
  point: Position;
  place?: number;
}

function endByName(cell: CellValue, tables: Tables, call: Call): End | undefined {
  if (isBlank(cell)) return undefined;
  const { place } = findPlace(cell, undefined, tables, call);
  return { label: textOf(cell), point: tables.indexed.places[place], place };
}

function endByCoordinates(cells: CellValue[], { reading }: Tables, call: Call): End | undefined {
  const isGlobe = reading.travel.estimate.kind !== "euclidean";
  if (cells.every(isGlobe ? isBlankOrZero : isBlank)) return undefined;
  const label = cells.map((cell) => soundText(cell, call)).join("; ");
  const [first, second] = cells.map((cell) => (typeof cell === "number" ? cell : parseSmallNumber(textOf(cell))));
  if (first === undefined || second === undefined) throw new FormulaError(call.say.notCoordinates(label));
  if (!isGlobe) return { label, point: { x: first, y: second } };
  if (Math.abs(first) > 90 || Math.abs(second) > 180) throw new FormulaError(call.say.notOnGlobe(label));
  const urban = reading.travel.estimate.kind === "road" ? surroundingsOf(first, second).urban : undefined;
  return { label, point: { lat: first, lon: second, urban } };
}

/** A fault in one row spoils only that row's times. */
function endsOf(range: Range, tables: Tables, call: Call): (End | FormulaError | undefined)[] {
  const width = range[0].length;
  if (width > 2) throw new FormulaError(call.say.tooWide(width));
  if (width === 1) {
    return listedCells(range.flat(), undefined, tables, call).map((cell) =>
      orError(() => endByName(cell, tables, call)),
    );
  }
  // The plan would take the table's time for these places, so a straight line would quietly disagree with it.
  if (tables.reading.travel.kind !== "straightLine") throw new FormulaError(call.say.coordinatesWithRoads);
  return range.map((cells) => orError(() => endByCoordinates(cells, tables, call)));
}

function hoursBetween(from: End, to: End, { indexed, reading }: Tables, { say }: Call): number | FormulaError {
  const hours =
    from.place === undefined || to.place === undefined
      ? estimateHours(reading.travel.estimate, from.point, to.point)
      : indexed.hours(from.place, to.place) - indexed.parking(from.place, to.place);
  return Number.isFinite(hours) ? tidy(hours) : new FormulaError(say.noRoad(from.label, to.label), "notFound");
}

/** Hours of driving, with a row for each start and a column for each end. An empty row of either gives empty text. */
export function travelTimes(call: Call): (number | "" | FormulaError)[][] {
  const { first, second, extras, say } = call;
  if (extras.length) throw new FormulaError(say.notATable(textOf(extras[0])));
  if (first.length * second.length > MOST_CELLS) throw new FormulaError(say.tooManyCells(first.length, second.length));
  const tables = tablesOf(call, { placesOnly: true });
  const [starts, ends] = [first, second].map((range) => endsOf(range, tables, call));
  return starts.map((from) =>
    ends.map((to) => {
      if (!from || !to) return "";
      if (from instanceof FormulaError) return from;
      return to instanceof FormulaError ? to : hoursBetween(from, to, tables, call);
    }),
  );
}
