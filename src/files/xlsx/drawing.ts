// Our pictures and charts on a sheet. Whatever the user put there shares their drawing part, and stays.
import { OUR_CHART } from "../../sheets/chart-spec";
import { OUR_PICTURE, type SheetSpec } from "../../sheets/sheet-spec";
import { relate, type Book, type Sheet } from "./book";
import { addChart } from "./charts";
import type { Package, Relation } from "./package";
import { addPicture } from "./pictures";
import { relationIdOf, SHEET_ORDER } from "./schema";
import { childrenOf, element, insertInOrder, removeChildren, type XmlElement } from "./xml";

const DRAWING_TYPE = "application/vnd.openxmlformats-officedocument.drawing+xml";

const descendants = (parent: XmlElement): XmlElement[] =>
  childrenOf(parent).flatMap((child) => [child, ...descendants(child)]);

const identitiesIn = (parent: XmlElement): XmlElement[] => descendants(parent).filter(({ name }) => name === "cNvPr");

/** A group goes by its own name, which comes first. */
const isOurs = (anchor: XmlElement): boolean =>
  [OUR_PICTURE, OUR_CHART].some((name) => identitiesIn(anchor)[0]?.attributes.name?.startsWith(name));

/** Excel stores a picture once, however often it was pasted, and gives a chart further parts for its style and colours. */
async function removeUnused(parts: Package, relations: Relation[]): Promise<void> {
  for (const { target, isExternal } of relations) {
    if (isExternal || (await parts.isRelatedTo(target))) continue;
    const further = await parts.relations(target);
    await parts.remove(target);
    await removeUnused(parts, further);
  }
}

async function removeOurs({ parts }: Book, drawing: string): Promise<void> {
  const root = await parts.xml(drawing);
  const mentioned = (): Set<string | undefined> =>
    new Set(descendants(root).flatMap((child) => [relationIdOf(child, "embed"), relationIdOf(child)]));
  const before = mentioned();
  removeChildren(root, isOurs);
  const after = mentioned();
  const unused = (await parts.relations(drawing)).filter(({ id }) => before.has(id) && !after.has(id));
  await parts.unrelate(drawing, unused);
  await removeUnused(parts, unused);
}

async function addDrawing(book: Book, sheet: Sheet): Promise<string> {
  const root = { ...element("wsDr", { "xmlns:xdr": book.namespaces.sheetDrawing }), prefix: "xdr:" };
  const drawing = await book.parts.add("xl/drawings/drawing#.xml", DRAWING_TYPE, root);
  const [id] = await relate(book, sheet.part, "drawing", [drawing]);
  insertInOrder(await book.parts.xml(sheet.part), SHEET_ORDER, element("drawing", { "r:id": id }));
  return drawing;
}

export async function writeDrawing(book: Book, sheet: Sheet, spec: SheetSpec): Promise<void> {
  const { images = [], charts = [] } = spec;
  const [existing] = await book.parts.relations(sheet.part, "drawing");
  if (existing) await removeOurs(book, existing.target);
  if (images.length + charts.length === 0) return;
  const drawing = existing?.target ?? (await addDrawing(book, sheet));
  const root = await book.parts.xml(drawing);
  let lastId = Math.max(1, ...identitiesIn(root).map(({ attributes }) => Number(attributes.id)));
  for (const picture of images) root.children.push(await addPicture(book, drawing, picture, ++lastId));
  for (const chart of charts) root.children.push(await addChart(book, drawing, spec, chart, ++lastId));
}
