import Papa from "papaparse";
import { decodeText } from "./decode-text";
import { FileError } from "./file-error";
import { sharedTexts } from "./shared-texts";

/** A tie goes to the earlier one, since the later ones are more common inside values. */
const SEPARATORS = ["\t", ";", ",", "|"];
const SAMPLE_ROWS = 200;
const SAMPLE_LENGTH = 200_000;
/** The sample may end inside one. */
const QUOTED_FIELD = /(^|[\t;,|\n])"(?:[^"]|"")*(?:"|$)/g;
const FIGURE = /^\s*[-+]?\d[\d.,]*\s*$/;

/**
 * How many rows speak for a separator: those that it splits. Commas occur in numbers and addresses too, so a row that
 * also has another separator speaks for them only if it is as wide as the rows that have none, such as the header.
 */
function support(lines: string[], separator: string): number {
  const split = lines.filter((line) => line.includes(separator));
  if (separator !== ",") return split.length;
  const isPlain = (line: string): boolean => !/[\t;|]/.test(line);
  const widthOf = (line: string): number => line.split(",").length;
  const widest = Math.max(0, ...split.filter(isPlain).map(widthOf));
  return split.filter((line) => isPlain(line) || widthOf(line) === widest).length;
}

function separatorOf(text: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH).replace(QUOTED_FIELD, "$1");
  const lines = sample.split("\n", SAMPLE_ROWS);
  const supports = SEPARATORS.map((separator) => support(lines, separator));
  return SEPARATORS[supports.indexOf(Math.max(...supports))];
}

const lineAt = (text: string, index: number): number => text.slice(0, index).split("\n").length;

/** A separator inside an unquoted value shifts the rest of its row into the wrong columns. */
function refuseLongRows(rows: string[][], separator: string, firstLine: number): void {
  const firstData = rows.findIndex((row) => row.some((field) => FIGURE.test(field)));
  const headers = Math.max(0, ...rows.slice(0, Math.max(0, Math.min(firstData, SAMPLE_ROWS))).map((row) => row.length));
  if (headers < 2) return;
  const long = rows.findIndex((row) => row.length > headers && row.slice(headers).some((field) => field.trim()));
  if (long < 0) return;
  const breaksIn = (row: string[]): number => row.join().split("\n").length - 1;
  const breaksInFields = rows.slice(0, long).reduce((sum, row) => sum + breaksIn(row), 0);
  const line = firstLine + long + breaksInFields;
  throw new FileError((text) => text.longLine(line, rows[long].length, headers, separator));
}

/** Exports protect leading zeros from Excel by writing ="01067". */
const unwrapped = (field: string): string => (field[0] === "=" ? (/^="([^"]*)"$/.exec(field)?.[1] ?? field) : field);

/**
 * The fields of a CSV file as text, whatever its encoding, separator and line ends. Blank lines are kept.
 * `admit` sees each row as it is read, so that it can refuse a file that is too large before that is held whole.
 */
export function parseCsv(bytes: Uint8Array, admit?: (row: string[], index: number) => void): string[][] {
  // Old Windows programs end a text file with Ctrl-Z, and some databases pad their texts with NUL.
  const clean = decodeText(bytes).replaceAll("\x1a", "").replaceAll("\0", " ");
  const whole = clean.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const stated = /^"?sep=(.)"?[^\w\n]*\n/i.exec(whole);
  const text = whole.slice(stated?.[0].length ?? 0);
  const separator = stated?.[1] ?? separatorOf(text);
  const firstLine = stated ? 2 : 1;
  const rows: string[][] = [];
  const shared = sharedTexts();
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: "\n",
    step({ data: row, errors }) {
      const fault = errors.find((error) => error.type === "Quotes");
      if (fault) throw new FileError((words) => words.badQuotes(firstLine - 1 + lineAt(text, fault.index ?? 0)));
      admit?.(row, rows.length);
      rows.push(row.map((field) => shared(unwrapped(field))));
    },
  });
  refuseLongRows(rows, separator, firstLine);
  return rows;
}
