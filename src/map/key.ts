// What the map's symbols mean.
import type { Language } from "../i18n/language";
import { TEXTS } from "../i18n/texts";
import { PALETTES, type Theme } from "./colors";
import type { Point } from "./projection";
import type { Scene } from "./scene";
import type { Drawing, Shape } from "./shapes";
import { baseSymbol, leftOutSymbols, meetingSymbol, nightSymbol, placeSymbol, visitSymbols } from "./symbols";

const SIZE = 18;

/** The symbols that the scene uses, each ready to be drawn at a pixel. */
export function keyOf(scene: Scene, theme: Theme, language: Language): { label: string; draw(at: Point): Shape[] }[] {
  const [palette, words] = [PALETTES[theme], TEXTS[language].map];
  const visit = ({ x, y }: Point): Shape => visitSymbols([x, y], 4, palette.town, palette);
  const key = [
    { label: words.base, draw: (at: Point) => baseSymbol(at, 6, palette.town, palette) },
    { label: words.visit, draw: (at: Point) => [visit(at)] },
    { label: words.leftOut, draw: ({ x, y }: Point) => [leftOutSymbols([x, y], 4.5, palette)] },
  ];
  const night = { label: words.night, draw: (at: Point) => [nightSymbol(at, 4, palette.town, palette), visit(at)] };
  const meeting = { label: words.meeting, draw: (at: Point) => meetingSymbol(at, 7, palette.town, palette) };
  const place = { label: words.place, draw: (at: Point) => placeSymbol(at, 6.5, palette.town, palette) };
  return [
    ...key,
    ...(scene.customers.some(({ visits }) => visits.some((each) => each.staysOver)) ? [night] : []),
    ...(scene.customers.some(({ isMeeting }) => isMeeting) ? [meeting] : []),
    ...(scene.places.length > 0 ? [place] : []),
  ];
}

export function drawKey(scene: Scene, theme: Theme, language: Language): { label: string; drawing: Drawing }[] {
  return keyOf(scene, theme, language).map(({ label, draw }) => ({
    label,
    drawing: { width: SIZE, height: SIZE, background: "transparent", shapes: draw({ x: SIZE / 2, y: SIZE / 2 }) },
  }));
}
