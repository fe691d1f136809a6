// What the map's symbols mean.
import type { Language } from "../i18n/language";
import { TEXTS } from "../i18n/texts";
import { PALETTES, type Theme } from "./colors";
import type { Point } from "./projection";
import type { Scene } from "./scene";
import type { Drawing, Shape } from "./shapes";
import {
  baseSymbol,
  handOverSymbols,
  leftOutSymbols,
  meetingSymbol,
  nightSymbol,
  placeSymbol,
  visitSymbols,
} from "./symbols";
import type { TerritoryScenes } from "./territories";

const SIZE = 18;

export interface KeySymbol {
  label: string;
  draw(at: Point): Shape[];
}

/** Every symbol, in a neutral colour. */
function symbolsIn(
  theme: Theme,
): Record<"base" | "dot" | "hollow" | "ringed" | "night" | "meeting" | "place", KeySymbol["draw"]> {
  const palette = PALETTES[theme];
  const dot = ({ x, y }: Point): Shape[] => [visitSymbols([x, y], 4, palette.town, palette)];
  return {
    base: (at) => baseSymbol(at, 6, palette.town, palette),
    dot,
    hollow: ({ x, y }) => [leftOutSymbols([x, y], 4.5, palette)],
    ringed: (at) => [...dot(at), handOverSymbols([at.x, at.y], 4, palette)],
    night: (at) => [nightSymbol(at, 4, palette.town, palette), ...dot(at)],
    meeting: (at) => meetingSymbol(at, 7, palette.town, palette),
    place: (at) => placeSymbol(at, 6.5, palette.town, palette),
  };
}

/** The symbols that the scene uses, each ready to be drawn at a pixel. */
export function keyOf({ customers, places }: Scene, theme: Theme, language: Language): KeySymbol[] {
  const [draw, words] = [symbolsIn(theme), TEXTS[language].map];
  return [
    { label: words.base, draw: draw.base },
    { label: words.visit, draw: draw.dot },
    { label: words.leftOut, draw: draw.hollow },
    customers.some(({ visits }) => visits.some((each) => each.staysOver)) && { label: words.night, draw: draw.night },
    customers.some(({ isMeeting }) => isMeeting) && { label: words.meeting, draw: draw.meeting },
    places.length > 0 && { label: words.place, draw: draw.place },
  ].filter((symbol) => !!symbol);
}

/** The same for territories. */
export function territoryKey({ before, after }: TerritoryScenes, theme: Theme, language: Language): KeySymbol[] {
  const [draw, { base, territories: words }] = [symbolsIn(theme), TEXTS[language].map];
  return [
    { label: base, draw: draw.base },
    { label: words.customer, draw: draw.dot },
    before?.customers.some(({ visits }) => visits.length === 0) && { label: words.noOwner, draw: draw.hollow },
    after.customers.some(({ isHandedOver }) => isHandedOver) && { label: words.handedOver, draw: draw.ringed },
  ].filter((symbol) => !!symbol);
}

export function drawKey(symbols: KeySymbol[]): { label: string; drawing: Drawing }[] {
  return symbols.map(({ label, draw }) => ({
    label,
    drawing: { width: SIZE, height: SIZE, background: "transparent", shapes: draw({ x: SIZE / 2, y: SIZE / 2 }) },
  }));
}
