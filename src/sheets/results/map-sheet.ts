import { JOB_TEXTS } from "../../i18n/texts";
import { STYLE } from "../layout/cells";
import { Page } from "../layout/page";
import { TALLEST_ROW } from "../layout/text-size";
import { POINTS_PER_PIXEL, type SheetSpec } from "../sheet-spec";
import type { View } from "./view";

/** LibreOffice does not shrink a single wide column to the page, so there are many narrow ones. */
const COLUMN = { characters: 5, pixels: 40 };

/** The picture lies over cells of its own size, with a caption below, because a page is fitted to cells alone. */
export function mapSheet({ map, language, subtitle, alarm }: View): SheetSpec {
  const words = JOB_TEXTS[language].results.map;
  const page = new Page(Array<number>(Math.ceil((map?.width ?? 800) / COLUMN.pixels)).fill(COLUMN.characters));
  page.heading(words.name, subtitle);
  page.add([alarm ?? null], true);
  const images = map ? [{ ...map, row: page.rowCount, column: 0 }] : [];
  for (let left = (map?.height ?? 0) * POINTS_PER_PIXEL; left > 0; left -= TALLEST_ROW)
    page.space(Math.min(TALLEST_ROW, Math.ceil(left)));
  page.line(map?.description ?? words.none, STYLE.note);
  const isWide = map !== undefined && map.width > 1.8 * map.height;
  return { ...page.spec(words.name), images, print: { orientation: isWide ? "landscape" : "portrait" } };
}
