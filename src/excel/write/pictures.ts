import { cellArea } from "../../sheets/address";
import { OUR_PICTURE, POINTS_PER_PIXEL, type PictureSpec, type SheetSpec } from "../../sheets/sheet-spec";
import { rangeAt } from "../ranges";
import type { Batch } from "./batch";
import type { Extra } from "./extras";

function base64Of(bytes: Uint8Array): string {
  const parts: string[] = [];
  for (let start = 0; start < bytes.length; start += 8192) {
    parts.push(String.fromCharCode(...bytes.subarray(start, start + 8192)));
  }
  return btoa(parts.join(""));
}

export async function loadShapes(sheet: Excel.Worksheet): Promise<Excel.Shape[]> {
  const shapes = sheet.shapes.load("items/id,items/name");
  await sheet.context.sync();
  return shapes.items;
}

/** Needs the final widths and heights of the cells. */
async function addPicture(batch: Batch, sheet: Excel.Worksheet, picture: PictureSpec, name: string): Promise<void> {
  const corner = rangeAt(sheet, cellArea(picture.row, picture.column)).load("left,top");
  const before = await loadShapes(sheet);
  if (before.some((shape) => shape.name === name)) return;
  try {
    const shape = sheet.shapes.addImage(base64Of(picture.png));
    shape.name = name;
    shape.altTextDescription = picture.description;
    // While the ratio is locked, setting the height would change the width again.
    shape.lockAspectRatio = false;
    shape.width = picture.width * POINTS_PER_PIXEL;
    shape.height = picture.height * POINTS_PER_PIXEL;
    shape.lockAspectRatio = true;
    shape.placement = "OneCell";
    shape.left = corner.left;
    shape.top = corner.top;
    await batch.send();
  } catch (error) {
    // Half done, it would cover the cells, and without its name it would count as the user's for good.
    for (const shape of await loadShapes(sheet)) if (!before.some(({ id }) => id === shape.id)) shape.delete();
    await batch.send();
    throw error;
  }
}

export function pictureExtras({ name: sheet, images = [] }: SheetSpec, token: string): Extra[] {
  return images.map((picture, index) => ({
    kind: "pictures",
    sheet,
    step: (batch) => addPicture(batch, batch.sheet(sheet), picture, `${OUR_PICTURE} ${token} ${index + 1}`),
  }));
}

/** Ours, from a write other than the one with this token. */
export async function deleteEarlierPictures(sheet: Excel.Worksheet, token: string): Promise<void> {
  for (const shape of await loadShapes(sheet)) {
    if (shape.name.startsWith(OUR_PICTURE) && !shape.name.startsWith(`${OUR_PICTURE} ${token} `)) shape.delete();
  }
}
