import type { CellSpec } from "../../sheets/sheet-spec";
import { FileError } from "../file-error";
import { cellAddress } from "../../sheets/address";
import { relate, type Book, type Sheet } from "./book";
import { storedFormula } from "./formula-text";
import { SHEET_ORDER } from "./schema";
import type { Styles } from "./styles";
import { element, encodeString, ensureChild, escapeText, removeChildren, type XmlElement } from "./xml";

export const LONGEST_TEXT = 32_767;

/** Typed into a cell, such a text could turn into a formula, a number, a date or a truth value. */
const LOOKS_LIKE_MORE = /^\s*(?:[=+\-@'#]|[.,($€£]?\d[^\p{L}]*(?:e[-+]?\d+|[ap]m)?$|(?:true|false|wahr|falsch)$)/iu;

const withText = (name: string, text: string): XmlElement =>
  element(name, { "xml:space": /^\s|\s$|\n/.test(text) && "preserve" }, [escapeText(encodeString(text))]);

/** Texts are written inline, which leaves the workbook's shared strings as they are. */
function contentOf({ value, formula }: CellSpec): { type?: string; content?: XmlElement } {
  if (value === null || (value === "" && !formula)) return {};
  if (typeof value === "boolean") return { type: "b", content: element("v", {}, [value ? "1" : "0"]) };
  if (typeof value === "number")
    return Number.isFinite(value)
      ? { content: element("v", {}, [String(value)]) }
      : { type: "e", content: element("v", {}, ["#NUM!"]) };
  return formula
    ? { type: "str", content: element("v", {}, [escapeText(encodeString(value))]) }
    : { type: "inlineStr", content: element("is", {}, [withText("t", value)]) };
}

/** `baseStyle` is the style that the cell had. */
export function cellElement(
  cell: CellSpec,
  row: number,
  column: number,
  styles: Pick<Styles, "idOf">,
  baseStyle = 0,
): XmlElement {
  const address = cellAddress(row, column);
  const { value, formula, style } = cell;
  const isText = typeof value === "string";
  if (isText && value.length > LONGEST_TEXT) throw new FileError((text) => text.textTooLong(address));
  const isQuoted = isText && !formula && style?.numberFormat !== "@" && LOOKS_LIKE_MORE.test(value);
  const styleId = style || isQuoted || baseStyle ? styles.idOf({ ...style, isQuoted }, baseStyle) : 0;
  const { type, content } = contentOf(cell);
  return element("c", { r: address, s: styleId || undefined, t: type }, [
    formula !== undefined && element("f", {}, [escapeText(encodeString(storedFormula(formula)))]),
    content,
  ]);
}

export interface Link {
  row: number;
  column: number;
  link: string;
}

export async function addLinks(book: Book, sheet: Sheet, links: Link[]): Promise<void> {
  if (links.length === 0) return;
  const list = ensureChild(await book.parts.xml(sheet.part), SHEET_ORDER, "hyperlinks");
  const addresses = links.map(({ row, column }) => cellAddress(row, column));
  removeChildren(list, ({ attributes }) => addresses.includes(attributes.ref));
  // Excel repairs a file whose link is no valid URI, and browsers leave these characters as they are.
  const targets = links.map(({ link }) => new URL(link).href.replace(/[|^`{}\\]/g, encodeURIComponent));
  const ids = await relate(book, sheet.part, "hyperlink", targets);
  ids.forEach((id, index) => list.children.push(element("hyperlink", { ref: addresses[index], "r:id": id })));
}
