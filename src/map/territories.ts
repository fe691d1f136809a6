// Territories before and after: two scenes for the pane, and one picture of both for the workbook.
import type { Language } from "../i18n/language";
import { TEXTS } from "../i18n/texts";
import type { Problem } from "../model/problem";
import { loadBackdrop } from "./backdrop";
import { PALETTES } from "./colors";
import { drawMap } from "./draw-map";
import { territoryKey } from "./key";
import { legibility, legibleDrawing, legibleScene, textsOf, type FindLacking } from "./legible";
import { legendEntries, PIXEL_RATIO, withLegend, type Picture, type Rasterize } from "./picture";
import { boxAround } from "./projection";
import { buildScene, type Scene } from "./scene";
import type { Drawing, Shape } from "./shapes";
import { fitView } from "./view";

/** In pixels. */
const PANEL = { title: 24, leastHeight: 280, mostHeight: 400 };

interface Side {
  problem: Problem;
  /** By customer: the index of the rep. Any other number is no owner. */
  owners: number[];
  /** The ids of reps whose bases are gone. */
  leaving?: string[];
}

export interface TerritoryScenes {
  /** Absent for the first territories. */
  before?: Scene;
  after: Scene;
}

export type TerritoryPicture = (scenes: TerritoryScenes, width: number, language: Language) => Promise<Picture>;

/** A customer takes the colour of its owner as of a rep who visits it. */
function sceneOf({ problem, owners, leaving = [] }: Side, isHandedOver: (k: number) => boolean): Scene | undefined {
  const scene = buildScene(problem, []);
  const indices = new Map(problem.customers.map(({ id }, k) => [id, k]));
  for (const marker of scene?.customers ?? []) {
    const k = indices.get(marker.id)!;
    const owner = problem.reps[owners[k]];
    marker.visits = owner ? [{ rep: owner.id, day: 1, order: 1, staysOver: false }] : [];
    marker.isHandedOver = isHandedOver(k);
  }
  return scene && { ...scene, bases: scene.bases.filter(({ id }) => !leaving.includes(id)) };
}

/** Both show the same area. Undefined if no place has coordinates. */
export function territoryScenes(today: Side | undefined, proposed: Side): TerritoryScenes | undefined {
  const after = sceneOf(proposed, (k) => today !== undefined && today.owners[k] !== proposed.owners[k]);
  const before = today && sceneOf(today, () => false);
  if (!after || !before) return after && { after };
  const box = boxAround([...after.customers, ...after.bases, ...before.bases]);
  return { before: { ...before, box }, after: { ...after, box } };
}

function sideBySide(maps: Drawing[], titles: string[]): Drawing {
  const { width, height } = maps[0];
  const { text, border } = PALETTES.light;
  const shapes = maps.flatMap((_, index): Shape[] => {
    const x = index * width;
    const frame = [x, PANEL.title, x + width, PANEL.title, x + width, PANEL.title + height, x, PANEL.title + height];
    return [
      { kind: "lines", runs: [frame], closed: true, stroke: border, width: 1.5 },
      { kind: "label", text: titles[index], x: x + 10, y: PANEL.title - 7, size: 13, bold: true, fill: text },
    ];
  });
  const insets = maps.map((drawing, index) => ({ drawing, x: index * width, y: PANEL.title }));
  return { width: maps.length * width, height: PANEL.title + height, background: "#FFFFFF", shapes, insets };
}

export function territoryPictureWith(rasterize: Rasterize, findLacking: FindLacking): TerritoryPicture {
  return async (scenes, width, language) => {
    const words = TEXTS[language].map.territories;
    const legible = await legibility(textsOf(scenes.after), findLacking);
    const shown = [scenes.before ?? [], scenes.after].flat().map((scene) => legibleScene(scene, legible, language));
    const { scene: after, standIns } = shown.at(-1)!;
    const backdrop = await loadBackdrop(after);
    const { left, top, right, bottom } = after.box;
    const each = width / shown.length;
    const height = Math.round(
      Math.max(PANEL.leastHeight, Math.min(PANEL.mostHeight, (each * (bottom - top)) / (right - left) || 0)),
    );
    const maps = await Promise.all(
      shown.map(({ scene }) =>
        legibleDrawing(
          drawMap(scene, fitView(scene, { width: each, height }), { backdrop, theme: "light", language }),
          findLacking,
        ),
      ),
    );
    const both = sideBySide(maps, [words.before, words.after].slice(-maps.length));
    const drawing = withLegend(both, legendEntries(after, language, territoryKey(scenes, "light", language)));
    const description = [words.description, ...standIns].join(" ");
    return { png: await rasterize(drawing, PIXEL_RATIO), width: drawing.width, height: drawing.height, description };
  };
}
