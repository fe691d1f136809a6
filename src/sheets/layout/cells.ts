// The look that all of our sheets share.
import { RESULT_MARK } from "../recognise";
import type { CellSpec, CellStyle } from "../sheet-spec";

export type Row = (CellSpec | null)[];

export const COLOR = {
  brand: "#1F4E5F",
  muted: "#5F6B72",
  line: "#D5DCE0",
  band: "#EDF2F4",
  input: "#FFFBEA",
  link: "#0B5CAD",
  good: "#1B5E2B",
  bad: "#A4262C",
} as const;

export const STYLE = {
  title: { bold: true, fontSize: 18, color: COLOR.brand },
  section: { bold: true, fontSize: 13, color: COLOR.brand },
  header: { bold: true, color: "#FFFFFF", fill: COLOR.brand, verticalAlign: "center" },
  note: { color: COLOR.muted },
  body: { borderBottom: COLOR.line, verticalAlign: "center" },
  total: { bold: true, fill: COLOR.band },
} satisfies Record<string, CellStyle>;

/** Excel refuses more than 32,767 characters in a cell. */
const LONGEST_TEXT = 32_000;

export function text(value: string | undefined, style?: CellStyle): CellSpec {
  const shown = value && value.length > LONGEST_TEXT ? `${value.slice(0, LONGEST_TEXT)}…` : value;
  return { value: shown || null, ...(style && { style }) };
}

/** Twelve digits come back unchanged from every program, so a saved sheet does not look edited. */
export function figure(value: number | null | undefined, numberFormat: string, style?: CellStyle): CellSpec {
  const shown = typeof value === "number" && Number.isFinite(value) ? +value.toPrecision(12) + 0 : null;
  return { value: shown, style: { numberFormat, align: "right", ...style } };
}

export const styled = (cell: CellSpec, style: CellStyle): CellSpec => ({ ...cell, style: { ...cell.style, ...style } });

/** The first two rows of a result sheet. The second holds the mark by which the reader passes the sheet over. */
export const heading = (title: string, subtitle: string): Row[] => [
  [text(title, STYLE.title)],
  [text(RESULT_MARK + subtitle, STYLE.note)],
];
