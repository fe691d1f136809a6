// What a column's cells are, whatever its header says.
import { LEXICONS, USUAL } from "../../../i18n/lexicon";
import { cellAt, formatKind, isBlank, isError, textOf, valueAt, type Cell } from "../cells";
import type { Parser } from "../values/collisions";
import { isUnfilled } from "../columns/column";
import { smallNumberOf } from "../columns/numbers";
import type { ContentKind } from "../reading";
import { dateOfSerial, isoDate, parseDate } from "../values/date";
import { parseDays } from "../values/days";
import { parseCoordinates } from "../values/degrees";
import { parseHours } from "../values/hours";
import { hoursAsText } from "../values/hours-data";
import { saysInactive } from "../values/status";
import { clockText, hoursOfFraction, parseClock } from "../values/time";
import { parseInterval, parseYesNo } from "../values/words";
import type { Block } from "./blocks";
import { asksIfInactive, hasClue } from "./clues";

/** Whether a text names one of the reps. */
export type RepTest = (text: string) => boolean;

const MOST_JUDGED = 24;
const MOST_STATUSES = 12;
const SAMPLE_LENGTH = 40;

const hasLetters = (text: string): boolean => /\p{L}/u.test(text);

/** Figures are the same in every language. */
export const inAnyLanguage = (parse: Parser<unknown>, text: string): boolean =>
  (hasLetters(text) ? LEXICONS : [USUAL]).some(
    (lexicon) => lexicon.mayRead(text) && parse(text, lexicon) !== undefined,
  );

/** Two clock times around a dash or a word. It also finds hours that have remarks, and so cannot be read. */
const CLOCK_RANGE = /\d(?:[:h]\d\d|h| ?[ap]\.?m\.?) ?(?:[-–—]|\p{L}{1,5} ) ?\d{1,2}(?:[:h]\d\d|h\b| ?[ap]\.?m)/iu;

const DATE_SHAPE = /^\D*\d{1,4}(?:[-/.] ?\d{1,2}[-/.] ?\d{2,4}|\D*\p{L}{3}\D*\d{2,4}|\D{1,4}\d{4})$|^\d{8}$/u;

export const looksLikeHours = (text: string): boolean => CLOCK_RANGE.test(text);

export const isHours = (text: string): boolean =>
  inAnyLanguage((written, lexicon) => parseHours(written, "opening", lexicon), hoursAsText(text));

export const isClock = (text: string): boolean => /^\d/.test(text) && inAnyLanguage(parseClock, text);

export const isYesNo = (text: string): boolean => inAnyLanguage(parseYesNo, text);

export function isDate(text: string): boolean {
  const day = text.replace(/(?:,? |T)\d{1,2}:\d\d.*$/, "");
  // Ids, phone numbers and amounts need not wait for the patterns of dates.
  return (
    DATE_SHAPE.test(day) && inAnyLanguage((written, lexicon) => parseDate(written, { order: "dmy" }, lexicon), day)
  );
}

export const isWeekdays = (text: string): boolean =>
  /^\D{2,}$/.test(text) && inAnyLanguage((written, lexicon) => parseDays(written, {}, lexicon)?.[0], text);

export const isInterval = (text: string): boolean =>
  /\p{L}{3}|\d ?\p{L}$/u.test(text) && inAnyLanguage(parseInterval, text);

export function isDegrees(cell: Cell): boolean {
  return Math.abs(smallNumberOf(cell) ?? NaN) <= 180 && /[.,]\d{3}/.test(textOf(cell.value));
}

export function isCoordinates(text: string): boolean {
  const pair = /\d[.,]\d{2}.*\d[.,]\d{2}|°|point/i.test(text) ? parseCoordinates(text) : undefined;
  return pair !== undefined && Math.abs(pair.lat) <= 90 && Math.abs(pair.lon) <= 180;
}

const isFormatted = ({ value, format }: Cell, kind: "date" | "time"): boolean =>
  typeof value === "number" && formatKind(format) === kind;

/** The filled cells of one column. */
export class Contents {
  /** How many there are. */
  readonly count: number = 0;
  /** The first cell of each value, from the top. */
  readonly distinct: Cell[] = [];

  constructor(
    private readonly block: Block,
    private readonly column: number,
    private readonly header: string,
  ) {
    const { grid, headerRow, lastRow } = block;
    const seen = new Set<unknown>([valueAt(grid, headerRow, column)]);
    for (let row = headerRow + 1; row <= lastRow; row++) {
      const value = valueAt(grid, row, column);
      if (value === null || (this.distinct.length < MOST_JUDGED && isBlank(value))) continue;
      this.count++;
      if (this.distinct.length >= MOST_JUDGED || seen.has(value)) continue;
      seen.add(value);
      if (!isUnfilled({ value }) && !isError(value)) this.distinct.push(cellAt(grid, row, column));
    }
  }

  get isEmpty(): boolean {
    return this.distinct.length === 0;
  }

  get isUnique(): boolean {
    const { grid, headerRow, lastRow } = this.block;
    const rows = grid.values.slice(headerRow + 1, lastRow + 1);
    const texts = rows.flatMap((cells) => textOf(cells?.[this.column]) || []);
    return new Set(texts).size === texts.length;
  }

  /** Whether at least this share of the different values pass. */
  are(test: (text: string, cell: Cell) => boolean, share = 0.5): boolean {
    let failuresLeft = Math.floor(this.distinct.length * (1 - share) + 1e-9);
    return !this.isEmpty && this.distinct.every((cell) => test(textOf(cell.value), cell) || failuresLeft-- > 0);
  }

  /** The same cells, of which none may fail a test. */
  strictly(): Contents {
    return Object.assign(Object.create(this), { are: (test: Parameters<Contents["are"]>[0]) => this.are(test, 1) });
  }

  has(test: (text: string, cell: Cell) => boolean): boolean {
    return this.distinct.some((cell) => test(textOf(cell.value), cell));
  }

  /** Whether the cell is one that a status column would leave out. */
  private leavesOut(text: string): boolean {
    const isNegated = asksIfInactive(this.header);
    const isAsked = isNegated || hasClue(this.header, "status");
    if (saysInactive(text)) return true;
    return isAsked && LEXICONS.some((lexicon) => parseYesNo(text, lexicon) === isNegated);
  }

  /** A status in which every row is active is no rule. */
  get isStatus(): boolean {
    const isShort = this.distinct.length <= MOST_STATUSES || hasClue(this.header, "status");
    return isShort && this.has((text) => this.leavesOut(text));
  }

  /** It goes by number formats too, which formulas cannot see, so no column may be taken on this alone. */
  kind(isRep?: RepTest): ContentKind | undefined {
    // A bare "10-19" may be a head count, and "1" any figure rather than the rep of that id.
    const isPlainHours = (text: string): boolean =>
      /\d/.test(text) && /[:\p{L}]/u.test(text) && /[-–—\s/]/.test(text) && isHours(text);
    if (this.are((text, cell) => isFormatted(cell, "date") || (!/^\d+$/.test(text) && isDate(text)))) return "dates";
    if (this.are((text, cell) => isFormatted(cell, "time") || isClock(text))) return "times";
    if (this.are((text) => looksLikeHours(text) || isPlainHours(text), 0.3)) return "hours";
    if (this.are(isCoordinates)) return "coordinates";
    if (this.are((_, cell) => isDegrees(cell), 0.8)) return "degrees";
    if (isRep && this.are((text) => hasLetters(text) && isRep(text))) return "reps";
    if (this.are(isInterval)) return "intervals";
    // Classes and states are short too: "M", "MO", "All".
    const isSpelt =
      this.has((text) => text.length > 3) || (this.distinct.length > 2 && this.are((text) => text.length > 1, 1));
    if (isSpelt && this.are(isWeekdays, 0.8)) return "weekdays";
    return this.isStatus ? "status" : undefined;
  }

  /** A few values as the sheet shows them. Of a status, those that would leave a row out come first. */
  samples(kind: ContentKind, date1904: boolean): string[] {
    const texts = this.distinct.map((cell) => {
      const date = isFormatted(cell, "date") ? dateOfSerial(Number(cell.value), date1904) : undefined;
      if (date !== undefined) return isoDate(date);
      return isFormatted(cell, "time") ? clockText(hoursOfFraction(Number(cell.value))) : textOf(cell.value);
    });
    if (kind === "status") texts.sort((a, b) => Number(this.leavesOut(b)) - Number(this.leavesOut(a)));
    return texts
      .slice(0, 3)
      .map((text) => text.replace(/\s+/g, " "))
      .map((text) => (text.length > SAMPLE_LENGTH ? `${text.slice(0, SAMPLE_LENGTH)}…` : text));
  }
}
