import { columnOf, fieldsOf, WEEKDAY_FIELDS, type Field, type TableKind } from "../catalogue";
import { isBlank, textOf, valueAt } from "../cells";
import { isSalesFigure } from "../classes/fields";
import { AMBIGUOUS } from "../values/collisions";
import { yesNo } from "../columns/texts";
import { report, type Context } from "../context";
import type { FoundColumn } from "../reading";
import { meansNoColumn } from "../setting-labels";
import type { Settings } from "../settings";
import type { Block } from "./blocks";
import { Contents, isDegrees } from "./contents";
import { endsInHours } from "./header-words";
import { ADDRESS_FIELDS, matchField } from "./headers";
import { inferColumns } from "./infer-columns";
import { keyOf, keysFor, wordsOf } from "./labels";
import type { Matching, Unused } from "./matching";
import { askAbout, warnOfUnheadedColumns } from "./questions";
import { unitOf } from "./units";

/** Which of two such columns is taken changes no plan. */
const DESCRIPTIVE: Field[] = ["name", "foundBy", "accuracy", ...ADDRESS_FIELDS];
const NAMING: Field[] = ["name", "currentRep"];
const ID_ENDINGS = keysFor("headers", "id", "number");
const NAME_ENDINGS = keysFor("headers", "name");
const NUMBER_HEADERS = keysFor("headers", "number");

function valuesIn({ grid, headerRow, lastRow }: Block, column: number): string[] {
  const values: string[] = [];
  for (let row = headerRow + 1; row <= lastRow && values.length < 200; row++) {
    const value = valueAt(grid, row, column);
    if (!isBlank(value)) values.push(textOf(value));
  }
  return values;
}

/** Applies the user's choices, and gives the fields that they settle. */
function applyChoices(
  table: TableKind,
  block: Block,
  columns: FoundColumn[],
  settings: Settings,
  context: Context,
): Field[] {
  return fieldsOf(table).filter((field) => {
    const cell = settings.row({ kind: "column", table, field })?.cells[0];
    if (!cell) return false;
    const header = textOf(cell.value);
    const exact = columns.filter((column) => column.header === header);
    const similar = columns.filter((column) => keyOf(header) && keyOf(column.header) === keyOf(header));
    const fitting = exact.length > 0 ? exact : similar;
    if (fitting.length === 1 && !fitting[0].field) Object.assign(fitting[0], { field, isChosen: true });
    else if (fitting.length > 0 || !meansNoColumn(header)) {
      const notice = context.say[fitting.length > 0 ? "chosenColumnUnclear" : "chosenColumnMissing"];
      Object.assign(report(context, "error", notice(header, block.grid.name), cell.ref), {
        column: { table, field },
        fix: { label: context.sentences.forgetChoice, choice: { kind: "column", table, field, header: undefined } },
      });
    }
    return true;
  });
}

/** Right after the street, "Nr." is the house number and not the id. */
function takeHouseNumber(table: TableKind, columns: FoundColumn[], settled: Field[]): void {
  const fields = columns.map(({ header }) => matchField[table](header)?.key);
  const next = fields.includes("street") ? columns[fields.indexOf("street") + 1] : undefined;
  const isOpen = !settled.includes("houseNumber") && !fields.includes("houseNumber");
  if (isOpen && next && !next.field && NUMBER_HEADERS.includes(keyOf(next.header))) next.field = "houseNumber";
}

/** Exports call them "pharmacy_name" and "EVA_NR". */
function guessIdAndName(block: Block, columns: FoundColumn[], open: FoundColumn[], settled: Field[]): void {
  const isOpen = (field: Field): boolean =>
    !settled.includes(field) && !columns.some((column) => column.field === field);
  const endsIn = (column: FoundColumn, endings: string[]): boolean =>
    !column.field && open.includes(column) && endings.includes(wordsOf(column.header).at(-1) ?? "");
  if (isOpen("id") && columns.length > 0 && endsIn(columns[0], ID_ENDINGS)) {
    const values = valuesIn(block, columns[0].column);
    if (new Set(values).size === values.length) columns[0].field = "id";
  }
  const name = isOpen("name") && columns.slice(0, 3).find((column) => endsIn(column, NAME_ENDINGS));
  if (name) name.field = "name";
}

/** A bare "Parking" may as well say where to park, or count the spaces. */
function holdsParkingTimes({ header, column }: FoundColumn, rank: number, { block, settings }: Matching): boolean {
  if (unitOf(header) || rank > 0) return true;
  return !!settings.cell("parking") && valuesIn(block, column).every((value) => /^\d/.test(value));
}

/** By the names that settle a column. Gives all the columns that have such a name, be they taken or not. */
function takeByName(open: FoundColumn[], matching: Matching): FoundColumn[] {
  const { table, block, headers, words, settings, context } = matching;
  const settled = [...matching.settled];
  const matches = open.flatMap((column) => {
    const match = column.field ? undefined : matchField[table](column.header);
    // "Customer hours" is not the customer, in hours.
    if (!match || (NAMING.includes(match.key) && endsInHours(column.header))) return [];
    if (match.key === "parking" && !holdsParkingTimes(column, match.rank, matching)) return [];
    // "Di" is another day in French, and the paper's "v_i" is Friday in Spanish.
    const isDay =
      WEEKDAY_FIELDS.some((field) => field === match.key) || (match.key === "duration" && headers.lexicons.length > 0);
    const day = isDay ? words.wordsOf(column.header).map(headers.weekday).find(Boolean) : undefined;
    if (day !== AMBIGUOUS) {
      return [{ column, ...match, key: day ?? match.key, isEmpty: valuesIn(block, column.column).length === 0 }];
    }
    report(
      context,
      "error",
      context.say.ambiguousWord(block.grid.name, column.header),
      matching.headerCell(column.column),
    );
    return [];
  });
  matches.sort((a, b) => Number(a.isEmpty) - Number(b.isEmpty) || a.rank - b.rank);
  for (const field of fieldsOf(table)) {
    const [first, second] = settled.includes(field) ? [] : matches.filter(({ key }) => key === field);
    if (first) first.column.field = field;
    if (!second || second.isEmpty || DESCRIPTIVE.includes(field)) continue;
    if (isSalesFigure(field) && !settings.cell("planBy") && !settings.cell("useClasses")) continue;
    const isTie = first.rank === second.rank && field !== "id";
    const name = columnOf(table, field).header[context.language];
    const notice = context.say[isTie ? "twoColumns" : "columnNotUsed"](first.column.header, second.column.header, name);
    const cell = { sheet: block.grid.name, row: block.headerRow, column: second.column.column };
    report(context, isTie ? "error" : "warning", notice, cell).column = { table, field };
  }
  return matches.map(({ column }) => column);
}

/** The block's headed columns, each with the field that it is taken for, if any. */
export function matchColumns(matching: Matching): FoundColumn[] {
  const { table, block, columns, settings, context } = matching;
  const settled = applyChoices(table, block, columns, settings, context);
  for (const field of settled) matching.settled.add(field);
  const open = columns.filter(({ header }) => {
    const row = settings.row({ kind: "ignored", table, header });
    return !(row && settings.valueOf(row, yesNo));
  });
  takeHouseNumber(table, open, settled);
  const named = takeByName(open, matching);
  guessIdAndName(block, columns, open, settled);
  const unused = open
    .filter((column) => !column.field && !named.includes(column))
    .map((column): Unused => ({ column, contents: new Contents(block, column.column, column.header) }));
  if (named.length === 0 && settled.length === 0 && columns.some(({ header }) => isDegrees({ value: header }))) {
    report(context, "error", context.say.noHeaderRow(), matching.headerCell(block.firstColumn));
    return columns;
  }
  inferColumns(unused, matching);
  // A formula shows no warnings.
  if (context.isBare) return columns;
  for (const each of unused) if (!each.column.field) askAbout(each, matching);
  warnOfUnheadedColumns(matching);
  return columns;
}
