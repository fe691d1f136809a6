// The map with its legend, as a picture for the workbook.
import { formatFor } from "../i18n/format";
import type { Language } from "../i18n/language";
import { TEXTS } from "../i18n/texts";
import { realCustomers, visitedCustomers } from "../model/account";
import type { Tour } from "../model/plan";
import type { Problem } from "../model/problem";
import { loadBackdrop } from "./backdrop";
import { PALETTES, repColor } from "./colors";
import { drawMap, repLabel } from "./draw-map";
import { keyOf } from "./key";
import { shortened, textWidth } from "./labels";
import { legibility, legibleDrawing, legibleScene, textsOf, type FindLacking } from "./legible";
import type { Point } from "./projection";
import { buildScene, type Scene } from "./scene";
import type { Drawing, Shape, Size } from "./shapes";
import { fitView } from "./view";

/** The size is the one to show it at; the PNG has more pixels, for print and for sharp screens. */
export interface Picture extends Size {
  png: Uint8Array;
  description: string;
}

/** Undefined if no place has coordinates. */
export type MapPicture = (problem: Problem, tours: Tour[], language: Language) => Promise<Picture | undefined>;

/** Makes a PNG that is `pixelRatio` times the size of the drawing. */
export type Rasterize = (drawing: Drawing, pixelRatio: number) => Promise<Uint8Array>;

interface LegendEntry {
  label: string;
  draw?: (at: Point) => Shape[];
}

export const PIXEL_RATIO = 2;
const MAP = { width: 900, leastHeight: 520, mostHeight: 900 };
const LEGEND = { margin: 14, row: 20, symbol: 22, gap: 16, mostReps: 40 };
const PALETTE = PALETTES.light;
const LEGEND_TEXT = { size: 11.5, fill: PALETTE.text };

function mapSize({ box }: Scene): Size {
  const height = (MAP.width * (box.bottom - box.top)) / (box.right - box.left) || 0;
  return { width: MAP.width, height: Math.round(Math.max(MAP.leastHeight, Math.min(MAP.mostHeight, height))) };
}

/** The key, the reps, and what is not shown. */
export function legendEntries(scene: Scene, language: Language, key: LegendEntry[]): LegendEntry[][] {
  const [words, { number }] = [TEXTS[language].map, formatFor(language)];
  // "And 1 more" would take the room of the rep whom it stands for.
  const listed = scene.reps.length > LEGEND.mostReps + 1 ? LEGEND.mostReps : scene.reps.length;
  const reps = scene.reps.slice(0, listed).map((rep, index): LegendEntry => ({
    label: shortened(repLabel(rep, language)),
    draw: ({ x, y }) => [{ kind: "lines", runs: [[x - 6, y, x + 6, y]], stroke: repColor(index), width: 4 }],
  }));
  if (listed < scene.reps.length) reps.push({ label: words.moreReps(number(scene.reps.length - listed)) });
  const unplaced = scene.unplaced ? [[{ label: words.unplaced(number(scene.unplaced)) }]] : [];
  return [key, reps, ...unplaced];
}

/** Each group starts a row, and runs on in columns of one width. */
function drawLegend(groups: LegendEntry[][], { width, height: top }: Size): { shapes: Shape[]; bottom: number } {
  const shapes: Shape[] = [];
  let y = top + LEGEND.margin - LEGEND.row / 2 - 2;
  for (const entries of groups) {
    const widest = Math.max(0, ...entries.filter(({ draw }) => draw).map(({ label }) => textWidth(label, LEGEND_TEXT)));
    const column = LEGEND.symbol + widest + LEGEND.gap;
    let x = Infinity;
    for (const { label, draw } of entries) {
      const indent = draw ? LEGEND.symbol : 0;
      if (x + indent + textWidth(label, LEGEND_TEXT) > width - LEGEND.margin) [x, y] = [LEGEND.margin, y + LEGEND.row];
      shapes.push(...(draw?.({ x: x + 8, y }) ?? []), {
        kind: "label",
        text: label,
        x: x + indent,
        y: y + 4,
        ...LEGEND_TEXT,
      });
      x += column;
    }
  }
  return { shapes, bottom: y + LEGEND.row / 2 + LEGEND.margin - 2 };
}

export function withLegend(map: Drawing, groups: LegendEntry[][]): Drawing {
  const { shapes, bottom } = drawLegend(groups, map);
  const band = (top: number): number[][] => [[0, top, map.width, top, map.width, bottom, 0, bottom]];
  const panel: Shape = {
    kind: "lines",
    runs: band(map.height),
    closed: true,
    fill: "#FFFFFF",
    stroke: PALETTE.border,
    width: 1,
  };
  const frame: Shape = { kind: "lines", runs: band(0), closed: true, stroke: PALETTE.border, width: 2 };
  return { ...map, height: bottom, shapes: [...map.shapes, panel, ...shapes, frame] };
}

function describe(problem: Problem, tours: Tour[], language: Language): string {
  const { number } = formatFor(language);
  const [customers, visited] = [realCustomers(problem), visitedCustomers(problem, tours).length];
  return TEXTS[language].map.description(number(tours.length), number(visited), number(customers.length - visited));
}

export function mapPictureWith(rasterize: Rasterize, findLacking: FindLacking): MapPicture {
  return async (problem, tours, language) => {
    const named = buildScene(problem, tours);
    if (!named) return undefined;
    const { scene, standIns } = legibleScene(named, await legibility(textsOf(named), findLacking), language);
    const backdrop = await loadBackdrop(scene);
    const map = drawMap(scene, fitView(scene, mapSize(scene)), { backdrop, theme: "light", language });
    const drawing = withLegend(
      await legibleDrawing(map, findLacking),
      legendEntries(scene, language, keyOf(scene, "light", language)),
    );
    const png = await rasterize(drawing, PIXEL_RATIO);
    const description = [describe(problem, tours, language), ...standIns].join(" ");
    return { png, width: drawing.width, height: drawing.height, description };
  };
}
