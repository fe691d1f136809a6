// Telling a header row by the words of its headers, where no row has enough names that settle a column.
import { LEXICONS } from "../../../i18n/lexicon";
import type { CellValue } from "../../grid";
import type { Field } from "../catalogue";
import { HeaderWords, LOOSE, POSITION_FIELDS, WHOLE, type Guess } from "./header-words";
import { filledCount, isLabel, LOCATION_FIELDS } from "./headers";

const ALL_LANGUAGES = LEXICONS.flatMap(({ languages }) => languages);
const OF_CUSTOMERS: Field[] = ["profit", "duration", "lastVisit", "visitEvery"];

function guesses(cells: CellValue[]): Guess[] {
  const labels = cells.filter(isLabel);
  const words = new HeaderWords("customers", labels, ALL_LANGUAGES);
  return labels.flatMap((label) => words.guess(label) ?? []);
}

function likelyFields(cells: CellValue[]): Set<Field> {
  const sure = guesses(cells).filter(({ field, closeness }) => closeness < LOOSE || POSITION_FIELDS.includes(field));
  return new Set(sure.map(({ field }) => field));
}

export const suggestsLocation = (cells: CellValue[]): boolean =>
  [...likelyFields(cells)].some((field) => LOCATION_FIELDS.includes(field));

export const suggestsCustomers = (cells: CellValue[]): boolean =>
  guesses(cells).some(({ field, closeness }) => closeness === WHOLE && OF_CUSTOMERS.includes(field));

/** Data has such words too, so the row must be mostly text, and follow a gap or a title. */
export function isLikelyHeader(cells: CellValue[], above: CellValue[] = []): boolean {
  const filled = filledCount(cells);
  if (cells.filter(isLabel).length < Math.max(2, 0.6 * filled) || filledCount(above) > filled / 2) return false;
  const fields = [...likelyFields(cells)];
  return fields.length >= 2 && fields.some((field) => LOCATION_FIELDS.includes(field));
}
