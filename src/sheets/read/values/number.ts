import { COMMON } from "../../../i18n/lexicon";

export type DecimalMark = "." | ",";

const CURRENCY = new RegExp(
  String.raw`^(?:[€$£¥]|US\$|EUR|USD|GBP|CHF|S?Fr\.)\s*|\s*(?:[€$£¥]|EUR|USD|GBP|CHF|S?Fr\.|${COMMON.pattern("units", "money")})$`,
  "i",
);

/** Per decimal mark: digits, perhaps in groups of three with one separator throughout, then the decimals. */
const DIGITS: Record<DecimalMark, RegExp> = {
  ".": /^(\d+|[1-9]\d{0,2}([, '’])\d{3}(?:\2\d{3})*|(?=\.\d))(?:\.(\d*|[-–]{1,2}))?(e[+-]?\d+)?$/i,
  ",": /^(\d+|[1-9]\d{0,2}([. '’])\d{3}(?:\2\d{3})*|(?=,\d))(?:,(\d*|[-–]{1,2}))?(e[+-]?\d+)?$/i,
};

const BARE_FIGURE = /^\d{1,20}([.,]\d{1,20})?$/;

const withoutCurrency = (text: string): string => text.replace(CURRENCY, "");

function signed(text: string): [sign: number, digits: string] {
  const bare = withoutCurrency(text.trim().replace(/^'/, ""));
  // The dash of "480,-" stands for no cents; any other at the end is an accountant's minus.
  const negative = /^[-−–]\s*(.+)$|^\((.+)\)$|^(.*\d)-$/.exec(bare);
  const rest = negative ? (negative[1] ?? negative[2] ?? negative[3]) : bare.replace(/^\+\s*/, "");
  return [negative ? -1 : 1, withoutCurrency(rest)];
}

function withMark(text: string, mark: DecimalMark): number | undefined {
  const [sign, digits] = signed(text);
  const match = DIGITS[mark].exec(digits);
  if (!match) return undefined;
  const [, whole, , decimals = "", exponent = ""] = match;
  const number = Number(`${whole.replace(/\D/g, "") || 0}.${decimals.replace(/\D/g, "") || 0}${exponent}`);
  return Number.isFinite(number) ? sign * number + 0 : undefined;
}

/** Every number that the text can mean: two for "1.234", with the point as the decimal mark first. */
export function numberReadings(text: string): number[] {
  if (text.length > 60) return [];
  const [byPoint, byComma] = [withMark(text, "."), withMark(text, ",")];
  if (byPoint === undefined || byComma === undefined || byPoint === byComma) {
    const only = byPoint ?? byComma;
    return only === undefined ? [] : [only];
  }
  // Money has no third decimal.
  if (CURRENCY.test(text.trim())) return [Math.abs(byPoint) > Math.abs(byComma) ? byPoint : byComma];
  return [byPoint, byComma];
}

/** The mark settles only what can be read both ways. */
export function parseNumber(text: string, mark?: DecimalMark): number | undefined {
  const readings = numberReadings(text);
  return readings.length < 2 ? readings[0] : mark && readings[mark === "." ? 0 : 1];
}

/** For quantities that never reach a thousand, such as degrees and hours: "1.234" has decimals. */
export function parseSmallNumber(text: string): number | undefined {
  // A square of travel times has millions of these.
  if (BARE_FIGURE.test(text)) return Number(text.replace(",", "."));
  return parseNumber(text, text.includes(".") ? "." : ",");
}

/** The decimal mark that these texts show beyond doubt, if they agree on one. */
export function decimalMarkOf(texts: string[]): DecimalMark | undefined {
  const marks = new Set<DecimalMark>();
  for (const text of texts) {
    if (text.length > 60 || !/[.,]/.test(text)) continue;
    const [byPoint, byComma] = [withMark(text, "."), withMark(text, ",")];
    if ((byPoint === undefined) !== (byComma === undefined)) marks.add(byPoint === undefined ? "," : ".");
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}
