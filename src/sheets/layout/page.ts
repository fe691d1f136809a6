import type { ChartSpec } from "../chart-spec";
import type { Area } from "../grid";
import type { CellSpec, CellStyle, SheetSpec } from "../sheet-spec";
import { heading, STYLE, styled, text, type Row } from "./cells";
import { heightOf, lineCount, TALLEST_ROW } from "./text-size";

/** A sheet that is written from top to bottom like a page, with rows as high as their texts need. */
export class Page {
  private readonly rows: Row[] = [];
  private readonly heights: number[] = [];
  private readonly merges: Area[] = [];
  /** The rows before which a printed page had best end. */
  private readonly joints = new Set<number>();
  /** The rows before which it must. */
  private readonly forced = new Set<number>();
  readonly charts: ChartSpec[] = [];

  constructor(readonly widths: number[]) {}

  get rowCount(): number {
    return this.rows.length;
  }

  /** In points, from that row to the end. */
  heightFrom(row: number): number {
    return this.heights.slice(row).reduce((total, height) => total + height, 0);
  }

  private linesOf({ value, style }: CellSpec, width: number): number {
    const scale = ((style?.fontSize ?? 11) / 11) * (style?.bold ? 1.05 : 1);
    return typeof value === "string" ? lineCount(value, width / scale) : 1;
  }

  /** Texts wrap. A cell reaches over the nulls that follow it, and the last one to the right edge if `isOpenEnded`. */
  add(cells: Row, isOpenEnded = false): void {
    let height = heightOf(1);
    const row = cells.map((cell, column): CellSpec | null => {
      if (!cell) return null;
      const next = cells.findIndex((other, index) => index > column && other !== null);
      const spanned = this.widths.slice(column, next >= 0 ? next : isOpenEnded ? undefined : cells.length);
      const lines = this.linesOf(
        cell,
        spanned.reduce((a, b) => a + b),
      );
      height = Math.max(height, heightOf(lines, cell.style?.fontSize));
      // One line of text flows over empty cells by itself, and merges are slow to write.
      if (spanned.length > 1 && (lines > 1 || typeof cell.value === "number"))
        this.merges.push({ row: this.rows.length, column, rowCount: 1, columnCount: spanned.length });
      return { ...cell, style: { verticalAlign: "center", ...(lines > 1 && { wrap: true }), ...cell.style } };
    });
    this.rows.push(row);
    this.heights.push(height);
  }

  line(value: string, style?: CellStyle): void {
    this.add([text(value, style)], true);
  }

  /** The last cell reaches to the right edge. */
  wide(cells: Row): Row {
    return this.widths.map((_, column) => cells[column] ?? null);
  }

  /** Joins cells of the last row. */
  merge(column: number, columnCount: number): void {
    const row = this.rowCount - 1;
    if (!this.merges.some((area) => area.row === row && area.column === column))
      this.merges.push({ row, column, rowCount: 1, columnCount });
  }

  chart(chart: ChartSpec): void {
    this.charts.push(chart);
  }

  allowBreak(): void {
    this.joints.add(this.rowCount);
  }

  /** For pages of that height. What lies between two joints moves to the next page, unless half a page would stay empty. */
  breaksEvery(pageHeight: number): number[] {
    const breaks: number[] = [];
    let [used, joint, usedAtJoint] = [0, 0, 0];
    for (const [row, height] of this.heights.entries()) {
      if (this.joints.has(row)) [joint, usedAtJoint] = [row, used];
      if (this.forced.has(row)) {
        breaks.push(row);
        [used, usedAtJoint] = [0, 0];
      } else if (used + height > pageHeight) {
        const isMoved = usedAtJoint > pageHeight / 2;
        breaks.push(isMoved ? joint : row);
        [used, usedAtJoint] = [isMoved ? used - usedAtJoint : 0, 0];
      }
      used += height;
    }
    return breaks;
  }

  /**
   * Lets `addRow` add one row, or else start a new page with `addHeader` and that row. Excel can repeat only one row
   * of a sheet, and that on every page.
   */
  addUnderHeader(pageHeight: number, addHeader: () => void, addRow: () => void): void {
    const [row, mergeCount] = [this.rowCount, this.merges.length];
    addRow();
    if (this.breaksEvery(pageHeight).at(-1) !== row) return;
    this.rows.length = this.heights.length = row;
    this.merges.length = mergeCount;
    this.forced.add(row);
    addHeader();
    addRow();
  }

  /** Moves all since the last joint to a new page, if a page ends within it. */
  keepTogether(pageHeight: number): void {
    const joint = Math.max(0, ...this.joints);
    if (joint > 0 && (this.breaksEvery(pageHeight).at(-1) ?? 0) > joint) this.forced.add(joint);
  }

  /** Makes the last row higher. */
  pad(points: number, where?: "below"): void {
    if (where) this.rows.push(this.rows.pop()!.map((cell) => cell && styled(cell, { verticalAlign: "top" })));
    this.heights[this.heights.length - 1] = Math.min(TALLEST_ROW, this.heights[this.heights.length - 1] + points);
  }

  space(points = 14): void {
    this.rows.push([]);
    this.heights.push(points);
  }

  heading(title: string, subtitle: string): void {
    for (const row of heading(title, subtitle)) this.add(row, true);
  }

  section(title: string, style?: CellStyle): void {
    this.allowBreak();
    this.space(10);
    this.line(title, { ...STYLE.section, ...style });
    this.pad(3);
  }

  /** Gives all cells of a row a style, which their own overrides. */
  band(cells: Row, style: CellStyle): void {
    this.add(cells.map((cell) => cell && styled({ ...cell, style }, cell.style ?? {})));
    this.rows.push(this.rows.pop()?.map((cell) => cell ?? text(undefined, style)) ?? []);
  }

  spec(name: string): SheetSpec {
    const rowHeights = Object.fromEntries(this.heights.entries());
    return { name, rows: this.rows, columnWidths: this.widths, rowHeights, merges: this.merges, showGridlines: false };
  }
}
