// What the steps of matching one table's columns share.
import { fieldsOf, type Field, type TableKind } from "../catalogue";
import type { Context } from "../context";
import type { FoundColumn, Part } from "../reading";
import type { Settings } from "../settings";
import { headersOf, type Block } from "./blocks";
import type { Contents, RepTest } from "./contents";
import type { HeaderRow } from "./header-languages";
import { HeaderWords } from "./header-words";

/** A column that neither a choice nor its name has settled. */
export interface Unused {
  column: FoundColumn;
  contents: Contents;
  /** What its header's words point to, where that was not enough to take it. */
  hint?: Field;
  /** Its cells do not fit that field. */
  isHintDoubtful?: boolean;
  /** It belongs to the address that is not used. */
  isPassedOver?: boolean;
}

export class Matching {
  /** Those that have a header. */
  readonly columns: FoundColumn[];
  readonly fields: Field[];
  readonly words: HeaderWords;
  /** The fields for which the user has chosen a column, or none. */
  readonly settled = new Set<Field>();
  /** Those for which a question has proposed one. */
  readonly proposed = new Set<Field>();

  constructor(
    readonly table: TableKind,
    readonly block: Block,
    readonly headers: HeaderRow,
    readonly settings: Settings,
    readonly isRep: RepTest | undefined,
    readonly context: Context,
  ) {
    const texts = headersOf(block);
    this.columns = texts.flatMap((header, index) => (header ? [{ column: block.firstColumn + index, header }] : []));
    this.fields = fieldsOf(table);
    this.words = new HeaderWords(table, texts, headers.languages);
  }

  columnFor(field: Field): FoundColumn | undefined {
    return this.columns.find((column) => column.field === field && !column.part);
  }

  isFree(field: Field): boolean {
    return !this.settled.has(field) && !this.columnFor(field);
  }

  get hasPosition(): boolean {
    const has = (...fields: Field[]): boolean => fields.every((field) => this.columnFor(field));
    return has("coordinates") || has("lat", "lon") || has("x", "y");
  }

  take({ column }: Unused, field: Field, part?: Part): void {
    Object.assign(column, { field, isInferred: true }, part && { part });
  }

  headerCell(column: number): { sheet: string; row: number; column: number } {
    return { sheet: this.block.grid.name, row: this.block.headerRow, column };
  }
}
