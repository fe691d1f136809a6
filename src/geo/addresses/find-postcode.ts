import type { Point } from "../point";
import { postcodeKey, type PostcodePlace, type PostcodeTable } from "./postcode-table";

interface PostcodeHit {
  code: string;
  places: PostcodePlace[];
  hasAddedZero: boolean;
  /** Only the first part of the code is in the table. */
  isOuterCode: boolean;
}

/** Codes of which tables often hold only the first part. */
const OUTER_CODES = [
  /^([A-Z]{1,2}\d[A-Z\d]?) ?\d[A-Z]{2}$/, // Britain: BL3 1SX
  /^(\d{4}) ?[A-Z]{2}$/, // the Netherlands: 1012 AB
  /^([A-Z]\d[A-Z]) ?\d[A-Z]\d$/, // Canada: M5V 2T6
  /^([A-Z]\d[\dW]) ?[A-Z\d]{4}$/, // Ireland: D02 X285
  /^(\d{5})[- ]?\d{4}$/, // the United States: 10001-1234
  /^(\d{5}) CEDEX\b/, // France: 75008 CEDEX 08
];

/** "M1 1" is a part of M1, and must not be read as M11. */
const BRITISH_SECTOR = /^([A-Z]{1,2}\d[A-Z\d]?) \d$/;

export function findPostcode(postcode: string, table: PostcodeTable): PostcodeHit | undefined {
  const typed = postcode.toUpperCase().replace(/\s+/g, " ");
  // As a number, a code of nine digits loses its zeros too.
  const written = table.country === "US" ? typed.replace(/^\d{3,4}(?=-?\d{4}$)/, (zip) => zip.padStart(5, "0")) : typed;
  const whole = BRITISH_SECTOR.test(written) ? undefined : postcodeKey(written);
  const outer = [...OUTER_CODES, BRITISH_SECTOR].map((pattern) => pattern.exec(written)?.[1]).find(Boolean);
  // Two zeros can be lost, as from 00118 in Rome.
  const canPad = table.digits && /^\d+$/.test(written) && written.length >= table.digits - 2;
  const padded = canPad ? written.padStart(table.digits!, "0") : undefined;
  const code = [whole, outer, padded].find((key) => key && table.places.has(key));
  if (!code) return undefined;
  const isWhole = code === whole;
  return {
    code,
    places: table.places.get(code)!,
    hasAddedZero: !isWhole && code === padded,
    isOuterCode: !isWhole && code === outer,
  };
}

/** The median, which one misplaced village does not move. */
export function centreOf(points: Point[]): Point {
  const median = (values: number[]): number => {
    values.sort((a, b) => a - b);
    return (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2;
  };
  return { lat: median(points.map(({ lat }) => lat)), lon: median(points.map(({ lon }) => lon)) };
}
