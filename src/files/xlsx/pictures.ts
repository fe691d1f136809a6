import { OUR_PICTURE, type PictureSpec } from "../../sheets/sheet-spec";
import { relate, type Book } from "./book";
import { corner, drawn, identity } from "./drawing-markup";
import { element, type XmlElement } from "./xml";

const EMU_PER_PIXEL = 9525;

/** Adds the picture's part, and gives the anchor for the sheet's drawing. */
export async function addPicture(book: Book, drawing: string, picture: PictureSpec, id: number): Promise<XmlElement> {
  const part = await book.parts.add("xl/media/image#.png", "image/png", picture.png);
  const [image] = await relate(book, drawing, "image", [part]);
  const size = { cx: Math.round(picture.width * EMU_PER_PIXEL), cy: Math.round(picture.height * EMU_PER_PIXEL) };
  return element("oneCellAnchor", { "xmlns:a": book.namespaces.drawing }, [
    corner("from", picture.row, picture.column),
    element("ext", size),
    element("pic", {}, [
      element("nvPicPr", {}, [
        identity(id, OUR_PICTURE, picture.description),
        element("cNvPicPr", {}, [drawn("picLocks", { noChangeAspect: true })]),
      ]),
      element("blipFill", {}, [drawn("blip", { "r:embed": image }), drawn("stretch", {}, [drawn("fillRect")])]),
      element("spPr", {}, [
        drawn("xfrm", {}, [drawn("off", { x: 0, y: 0 }), drawn("ext", size)]),
        drawn("prstGeom", { prst: "rect" }, [drawn("avLst")]),
      ]),
    ]),
    element("clientData"),
  ]);
}
