// The customers' columns that the hand-outs show beside each visit, such as phone, contact and notes.
import { lazy } from "../../../i18n/lexicon";
import { TEXTS } from "../../../i18n/texts";
import type { Grid } from "../../grid";
import { cellAt, formatKind, isError, shownText, textOf, type Cell } from "../cells";
import { isUnfilled } from "../columns/column";
import { report, type Context } from "../context";
import { keysFor, wordsOf } from "../find/labels";
import type { FoundColumn, FoundTable } from "../reading";
import { meansNoColumn } from "../setting-labels";
import type { Settings } from "../settings";
import { dateOfSerial, isoDate } from "../values/date";
import { clockText, hoursOfFraction } from "../values/time";

const KINDS = ["phone", "contact", "notes"] as const;

export interface DetailColumn {
  header: string;
  kind?: (typeof KINDS)[number];
}

export interface Detail extends DetailColumn {
  text: string;
}

export interface Details {
  columns: DetailColumn[];
  /** By customer id, without the empty cells. */
  values: ReadonlyMap<string, Detail[]>;
}

const knownWords = lazy(() => ({
  kinds: KINDS.map((kind) => ({ kind, words: keysFor("details", kind) })),
  fillers: [...keysFor("details"), ...keysFor("clues", "filler")],
}));

/** Every word must fit: "Contact phone" is a phone, and "Last contact" is nothing. */
function kindOf(header: string): DetailColumn["kind"] {
  const [{ kinds, fillers }, own] = [knownWords(), wordsOf(header)];
  if (!own.every((word) => fillers.includes(word))) return undefined;
  return kinds.find(({ words }) => own.some((word) => words.includes(word)))?.kind;
}

const plain = (header: string): string => header.toLowerCase().replace(/[\s,;]+/g, "");

/** A header may have a comma of its own, so the longest run of pieces that is a header wins. */
function columnsNamed(list: string, columns: FoundColumn[]): { found: FoundColumn[]; unknown: string[] } {
  const pieces = list.split(/[,;]/).filter((piece) => piece.trim());
  const [found, unknown] = [new Set<FoundColumn>(), [] as string[]];
  while (pieces.length > 0) {
    const runs = pieces.map((_, last) => plain(pieces.slice(0, last + 1).join()));
    const last = runs.findLastIndex((run) => columns.some(({ header }) => plain(header) === run));
    if (last < 0) unknown.push(pieces[0].trim());
    else found.add(columns.find(({ header }) => plain(header) === runs[last])!);
    pieces.splice(0, Math.max(1, last + 1));
  }
  return { found: [...found], unknown };
}

/** As near as may be to what the sheet shows. */
function cellText(cell: Cell, { date1904, language, sentences }: Context): string {
  const { value, format } = cell;
  if (isUnfilled(cell) || isError(value)) return "";
  if (typeof value === "boolean") return value ? sentences.yes : sentences.no;
  if (typeof value !== "number") return textOf(value).replace(/\r\n?/g, "\n");
  const [kind, { locale }] = [formatKind(format), TEXTS[language].format];
  const date = kind === "date" ? dateOfSerial(value, date1904) : undefined;
  if (date !== undefined)
    return new Date(isoDate(date)).toLocaleDateString(locale, { timeZone: "UTC", dateStyle: "medium" });
  if (kind === "time") return clockText(hoursOfFraction(value));
  if (format?.includes("%")) return value.toLocaleString(locale, { style: "percent", maximumFractionDigits: 2 });
  return Number.isInteger(value) ? shownText(cell) : value.toLocaleString(locale, { maximumFractionDigits: 6 });
}

/** Those that the setting names, or else those that look like a contact, a phone or notes. */
export function readDetails(table: FoundTable, grid: Grid, settings: Settings, context: Context): Details {
  const cell = settings.cell("handOutColumns");
  const list = cell && settings.use("handOutColumns", textOf(cell.value));
  const named = list && !meansNoColumn(list) ? columnsNamed(list, table.columns) : { found: [], unknown: [] };
  for (const header of named.unknown) report(context, "warning", context.say.unknownDetail(header), cell?.ref);
  const cellsOf = ({ column }: FoundColumn): Cell[] => table.rows.map(({ cell }) => cellAt(grid, cell.row, column));
  // "Contact date" has fitting words.
  const isLikely = (column: FoundColumn): boolean =>
    !column.field &&
    kindOf(column.header) !== undefined &&
    !cellsOf(column).some(({ value, format }) => typeof value === "number" && formatKind(format) === "date");
  const columns = (list ? named.found : table.columns.filter(isLikely)).map((column) => ({
    detail: { header: column.header.replace(/\s+/g, " "), kind: kindOf(column.header) },
    texts: cellsOf(column).map((each) => cellText(each, context)),
  }));
  const values = table.rows.flatMap(({ id }, row): [string, Detail[]][] => {
    const details = columns.flatMap(({ detail, texts }) => (texts[row] ? { ...detail, text: texts[row] } : []));
    return details.length > 0 ? [[id, details]] : [];
  });
  return { columns: columns.map(({ detail }) => detail), values: new Map(values) };
}
