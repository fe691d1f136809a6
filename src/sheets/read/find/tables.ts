// Which of the lists are the customers, the reps and the candidate bases.
import { LIMITS } from "../../../model/problem";
import type { CellRef, Grid } from "../../grid";
import { fieldsOf, isEssential, TABLE_KINDS, type TableKind } from "../catalogue";
import { describeCell, textOf } from "../cells";
import { isSalesFigure } from "../classes/fields";
import { report, type Context } from "../context";
import { personKey } from "../place-finder";
import { labelOf } from "../setting-labels";
import type { Settings } from "../settings";
import { cellsIn, findBlocks, guessBlock, headersOf, type Block } from "./blocks";
import type { RepTest } from "./contents";
import { HeaderWords } from "./header-words";
import { anyField, filledCount, isPlaceHeader, kindOfName, kindOfWords, LOCATION_FIELDS, matchField } from "./headers";
import { keyOf } from "./labels";
import { isLikelyHeader, suggestsCustomers, suggestsLocation } from "./likely-header";
import type { SettingsBlock } from "./settings-blocks";

export interface ChosenBlock {
  block: Block;
  otherSheets: string[];
  /** Absent where there is no list of reps. */
  isRep?: RepTest;
}

interface Candidate {
  block: Block;
  kind?: TableKind;
  /** Compared in order; the greater is the likelier list. */
  merits: boolean[];
  hasLocation: boolean;
}

export const headerCell = ({ grid, headerRow, firstColumn }: Block): CellRef => ({
  sheet: grid.name,
  row: headerRow,
  column: firstColumn,
});

const asTable = (kind: string | undefined): TableKind | undefined => TABLE_KINDS.find((table) => table === kind);

function chosenHeaders(settings: Settings, table: TableKind): string[] {
  const rows = fieldsOf(table).flatMap((field) => settings.row({ kind: "column", table, field }) ?? []);
  return rows.map(({ cells }) => keyOf(textOf(cells[0].value))).filter(Boolean);
}

/** Headers that only one of the two tables can have, or that are one table's own and a mere alias in the other. */
function kindOfHeaders(headers: string[], settings: Settings): TableKind | undefined {
  const namesOtherPlaces = (header: string): boolean => matchField.places(header)?.rank === 0 && !anyField(header);
  if (headers.some(namesOtherPlaces)) return "places";
  const [customers, reps] = (["customers", "reps"] as const).map((table) => {
    const chosen = chosenHeaders(settings, table);
    return headers.map((header) => (chosen.includes(keyOf(header)) ? { key: "", rank: 0 } : matchField[table](header)));
  });
  let lead = 0;
  customers.forEach((asCustomer, index) => {
    const asRep = reps[index];
    if (isSalesFigure(asCustomer?.key)) return;
    if (!asCustomer !== !asRep) lead += asCustomer ? 2 : -2;
    else if (asCustomer && asRep && asCustomer.key !== asRep.key) lead += Math.sign(asRep.rank - asCustomer.rank) / 2;
  });
  return lead > 0 ? "customers" : lead < 0 ? "reps" : undefined;
}

function candidateOf(block: Block, isAlone: boolean, settings: Settings): Candidate {
  const headers = headersOf(block);
  const sheet = block.grid.name;
  const byName = asTable(kindOfName(block.tableName ?? "")) ?? (isAlone ? asTable(kindOfName(sheet)) : undefined);
  const byWords = [block.title, block.tableName, sheet].map((text) => asTable(kindOfWords(text ?? ""))).find(Boolean);
  const hasLocation =
    headers.some((header) => LOCATION_FIELDS.includes(anyField(header)!)) || suggestsLocation(headers);
  let firstRow = block.headerRow + 1;
  while (firstRow <= block.lastRow && filledCount(cellsIn(block, firstRow)) === 0) firstRow++;
  const isPlainName = byName !== undefined && (block.tableName !== undefined || !/\(\d+\)/.test(sheet));
  const merits = [firstRow <= block.lastRow, byName !== undefined, hasLocation, !block.grid.isHidden, isPlainName];
  const kind =
    byName ?? kindOfHeaders(headers, settings) ?? byWords ?? (suggestsCustomers(headers) ? "customers" : undefined);
  return { block, kind, merits, hasLocation };
}

const score = ({ merits }: Candidate): number => merits.reduce((sum, merit) => 2 * sum + Number(merit), 0);
const size = ({ block }: Candidate): number => block.lastRow - block.headerRow;

function best(table: TableKind, candidates: Candidate[], context: Context): Candidate | undefined {
  const [first, ...rest] = [...candidates].sort((a, b) => score(b) - score(a));
  const rival = rest.find((other) => other.merits[0] && (other.hasLocation || score(other) === score(first)));
  if (!rival) return first;
  const isTie = score(rival) === score(first) || context.isBare;
  const [taken, other] = [first, rival].map(({ block }) => describeCell(headerCell(block)));
  const setting = labelOf({ kind: "sheet", table }, context.language);
  const notice = context.say[isTie ? "twoTables" : "tableNotUsed"](table, taken, other, setting);
  const issue = report(context, isTie && isEssential(table) ? "error" : "warning", notice, headerCell(rival.block));
  const sheet = (isTie ? first : rival).block.grid.name;
  if (first.block.grid !== rival.block.grid) {
    issue.fix = { label: context.sentences.useSheet(sheet), choice: { kind: "sheet", table, sheet } };
  }
  return first;
}

function onChosenSheet(
  table: TableKind,
  all: Candidate[],
  grids: Grid[],
  settings: Settings,
  context: Context,
): Candidate[] | undefined {
  const row = settings.row({ kind: "sheet", table });
  if (!row || context.isBare) return undefined;
  const name = textOf(row.cells[0].value);
  const grid = grids.find((other) => other.name.trim().toLowerCase() === name.toLowerCase());
  const there = all.filter(({ block }) => block.grid === grid);
  if (there.length > 0) return there.length > 1 ? there.filter(({ kind }) => (kind ?? table) === table) : there;
  const block = grid && guessBlock(grid);
  if (block) return [candidateOf(block, true, settings)];
  const issue = report(context, "error", context.say.chosenSheetMissing(name), row.cells[0].ref);
  issue.fix = { label: context.sentences.forgetChoice, choice: { kind: "sheet", table, sheet: undefined } };
  return undefined;
}

/** By the ids and names in the list of reps, which has not been read yet. */
function repTest(block: Block): RepTest {
  const headers = headersOf(block);
  const words = new HeaderWords("reps", headers);
  const isNaming = headers.map(
    (header, index) => index === 0 || ["id", "name"].includes(words.guess(header)?.field ?? ""),
  );
  const names = new Set<string>();
  for (let row = block.headerRow + 1; row <= Math.min(block.lastRow, block.headerRow + 2 * LIMITS.reps); row++) {
    cellsIn(block, row).forEach((value, index) => isNaming[index] && names.add(personKey(textOf(value))));
  }
  names.delete("");
  return (text) => [text, ...text.split(/[;,]/)].some((name) => names.has(personKey(name)));
}

function candidatesIn(
  grids: Grid[],
  settingsBlocks: SettingsBlock[],
  settings: Settings,
  context: Context,
): Candidate[] {
  const chosen = new Set(TABLE_KINDS.flatMap((table) => chosenHeaders(settings, table)));
  const sure = grids.map((grid) => findBlocks(grid, settingsBlocks, (cells) => isPlaceHeader(cells, chosen)));
  const candidates = (blocks: Block[]): Candidate[] =>
    blocks.map((block) => candidateOf(block, blocks.length === 1, settings));
  // A workbook that has both its lists may have any number of other sheets with addresses.
  const lists = sure.flatMap(candidates).filter(({ kind = "reps" }) => kind === "customers" || kind === "reps");
  return grids.flatMap((grid, index) => {
    if (sure[index].length > 0) return candidates(sure[index]);
    const isSpokenFor = asTable(kindOfName(grid.name)) || context.isBare;
    const likely = isSpokenFor || lists.length < 2 ? findBlocks(grid, settingsBlocks, isLikelyHeader) : [];
    const mayGuess = likely.length === 0 && isSpokenFor && !settingsBlocks.some((block) => block.grid === grid);
    const guess = mayGuess ? guessBlock(grid) : undefined;
    return candidates(guess && (!context.isBare || headersOf(guess).some(anyField)) ? [guess] : likely);
  });
}

/** Shops have "working hours" too, so that header alone does not make the longest list the reps. */
function doubtWorkingHours(all: Candidate[], settings: Settings): void {
  if (all.some(({ kind }) => kind === "customers")) return;
  for (const candidate of all.filter(({ kind, merits }) => kind === "reps" && !merits[1])) {
    const headers = headersOf(candidate.block).filter((header) => matchField.reps(header)?.key !== "workingHours");
    const isRivalled = all.some(
      (other) => other !== candidate && (other.kind === "reps" || (!other.kind && size(other) < size(candidate))),
    );
    if (isRivalled && kindOfHeaders(headers, settings) !== "reps") candidate.kind = undefined;
  }
}

export function findTables(
  grids: Grid[],
  settingsBlocks: SettingsBlock[],
  settings: Settings,
  context: Context,
): Partial<Record<TableKind, ChosenBlock>> {
  const all = candidatesIn(grids, settingsBlocks, settings, context);
  doubtWorkingHours(all, settings);
  const picked = TABLE_KINDS.map((table) => onChosenSheet(table, all, grids, settings, context));
  const free = all.filter((candidate) => !picked.some((own) => own?.includes(candidate)));
  const found = TABLE_KINDS.map((table, index) =>
    best(table, picked[index] ?? free.filter(({ kind }) => kind === table), context),
  );

  // Lists that could be either fill what is missing, the longer one as the customers.
  const missing = [0, 1].filter((index) => !found[index]);
  const unclear = free.filter(({ kind, hasLocation }) => !kind && (hasLocation || context.isBare));
  unclear.sort((a, b) => size(b) - size(a));
  if (context.isBare && unclear.length > 1 && missing.length > 0) {
    report(context, "error", context.say.unclearTables(), headerCell(unclear[0].block));
  }
  for (const index of missing) {
    const table = TABLE_KINDS[index];
    found[index] = index === missing.at(-1) && !context.isBare ? best(table, unclear, context) : unclear.shift();
    const block = found[index]?.block;
    if (block) context.assumptions.add(context.sentences.tableGuessed(table, describeCell(headerCell(block))));
  }

  // Beside a list of reps, a lone sheet with foreign headers is worth offering for its columns to be chosen.
  const spare = grids.filter(
    (grid) => ![...all.map(({ block }) => block), ...settingsBlocks].some((block) => block.grid === grid),
  );
  const guesses = found[0] || !found[1] || context.isBare ? [] : spare.flatMap((grid) => guessBlock(grid) ?? []);
  if (guesses.length === 1 && guesses[0].lastColumn > guesses[0].firstColumn)
    found[0] = candidateOf(guesses[0], true, settings);

  const sheets = grids.filter((grid) => all.some(({ block }) => block.grid === grid));
  const isRep = found[1] && repTest(found[1].block);
  return Object.fromEntries(
    found.flatMap((candidate, index) => {
      const otherSheets = sheets
        .filter((grid) => !found.some((own) => own?.block.grid === grid))
        .map(({ name }) => name);
      return candidate ? [[TABLE_KINDS[index], { block: candidate.block, otherSheets, isRep }]] : [];
    }),
  );
}
