import { formatFor } from "../i18n/format";
import type { Language } from "../i18n/language";
import { TEXTS } from "../i18n/texts";
import { kmPerUnitAt, type Projection } from "./projection";
import type { View } from "./view";

const MOST_PIXELS = 110;

/** The greatest of 1, 2, 5, 10, 20 and so on, or of their tenths, that is no more than `most`. */
export function roundLength(most: number): number {
  const power = 10 ** Math.floor(Math.log10(most));
  return power * ([5, 2].find((digit) => digit * power <= most) ?? 1);
}

/** True in the middle of the view, as Mercator's scale changes with the latitude. */
export function scaleBar(projection: Projection, view: View, language: Language): { pixels: number; text: string } {
  const { number } = formatFor(language);
  const perPixel = (projection.kind === "plane" ? 1 : kmPerUnitAt(view.y)) / view.scale;
  const length = roundLength(MOST_PIXELS * perPixel);
  const metric = length < 1 ? `${number(1000 * length)} m` : `${number(length)} km`;
  const text = projection.kind === "plane" ? TEXTS[language].map.units(number(length, 8)) : metric;
  return { pixels: length / perPixel, text };
}
