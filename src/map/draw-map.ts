// One frame of the map, as shapes that a canvas or an SVG can show.
import { formatFor } from "../i18n/format";
import type { Language } from "../i18n/language";
import { TEXTS } from "../i18n/texts";
import type { Backdrop } from "./backdrop";
import { PALETTES, type Theme } from "./colors";
import { drawGrid, drawLand } from "./draw-ground";
import { drawPlan, type PlanLayer } from "./draw-plan";
import { LabelLayer, textWidth } from "./labels";
import { holds, type Point } from "./projection";
import { scaleBar } from "./scale-bar";
import { markerOf, passes, toursAt, type Filter, type Marker, type PlaceRef, type Scene } from "./scene";
import type { Drawing, Shape } from "./shapes";
import { toPixel, visibleBox, type View } from "./view";

export interface MapOptions {
  backdrop?: Backdrop;
  filter?: Filter;
  selected?: PlaceRef;
  theme: Theme;
  language: Language;
}

interface Frame extends MapOptions {
  scene: Scene;
  view: View;
  layer: LabelLayer;
}

/** Square pixels that the view must have for each label of a kind, or else that kind is left unlabelled. */
const ROOM = { rep: 7000, customer: 4500, town: 16_000 };
/** In pixels. */
const TOWN_SPACING = 56;
const LARGE_TOWN = 250_000;

const labelsThatFit = ({ width, height }: View, room: number): number => (width * height) / room;

export const repLabel = ({ id, label }: { id: string; label: string }, language: Language): string =>
  label === id && /^\d+$/.test(id) ? TEXTS[language].map.rep(id) : label;

/** How far a base's symbol reaches with its outline, and a label's halo besides. */
const baseRoom = ({ baseRadius }: PlanLayer): number => 1.15 * baseRadius + 3;

function drawCorners({ scene, view, layer, backdrop, theme, language }: Frame): Shape[] {
  const { text: ink, town, land: halo } = PALETTES[theme];
  const { pixels, text } = scaleBar(scene.projection, view, language);
  const { credit } = TEXTS[language].map;
  const x = view.width - 4 - textWidth(credit, { size: 9 });
  const left = 10;
  // A narrow map has no room for the scale beside the credit.
  const bottom = view.height - (backdrop && left + pixels + 6 > x ? 20 : 10);
  const runs = [[left, bottom - 5, left, bottom, left + pixels, bottom, left + pixels, bottom - 5]];
  layer.reserve({ left: 0, top: bottom - 20, right: left + pixels + 12, bottom: view.height });
  const shapes: Shape[] = [
    { kind: "lines", runs, stroke: halo, width: 3.5 },
    { kind: "lines", runs, stroke: ink, width: 1.2 },
    { kind: "label", text, x: left + 5, y: bottom - 5, size: 11, fill: ink, halo },
  ];
  if (!backdrop) return shapes;
  layer.reserve({ left: x, top: view.height - 16, right: view.width, bottom: view.height });
  return [...shapes, { kind: "label", text: credit, x, y: view.height - 5, size: 9, fill: town, halo }];
}

function drawSelection({ scene, view, layer, selected, theme, language }: Frame, plan: PlanLayer): Shape[] {
  const marker = selected && markerOf(scene, selected);
  if (!marker) return [];
  const { text: ink, land: halo } = PALETTES[theme];
  const pixel = toPixel(view, marker);
  const radius = (marker.kind === "customer" && !marker.isMeeting ? plan.radius : plan.baseRadius) + 5;
  const text = marker.kind === "rep" ? repLabel(marker, language) : marker.label;
  layer.squeeze(text, pixel, radius + 3, { size: 12, bold: true, fill: ink, halo });
  layer.reserveAround(pixel, radius);
  return [{ kind: "dots", centres: [pixel.x, pixel.y], radius, stroke: ink, width: 2 }];
}

const isSelected = ({ selected }: Frame, { kind, id }: Marker): boolean =>
  selected?.kind === kind && selected.id === id;

function labelBases(frame: Frame, plan: PlanLayer): void {
  const { scene, view, layer, filter, theme, language } = frame;
  const { text: fill, land: halo } = PALETTES[theme];
  const inView = scene.bases.filter((base) => layer.shows(toPixel(view, base)));
  const named = inView.filter((base) => (filter?.rep ?? base.id) === base.id && !isSelected(frame, base));
  if (named.length > labelsThatFit(view, 4 * ROOM.rep) + 6) return;
  for (const base of named) {
    layer.squeeze(repLabel(base, language), toPixel(view, base), baseRoom(plan) + 1, {
      size: 12,
      bold: true,
      fill,
      halo,
    });
  }
}

/** Meetings, and other places than the base at which a day starts or ends. Those with one name and spot share a label. */
function labelPlaces(frame: Frame, { baseRadius }: PlanLayer): void {
  const { scene, view, layer, filter, theme } = frame;
  const { text: fill, land: halo } = PALETTES[theme];
  const inView = [...scene.places, ...scene.customers.filter(({ isMeeting }) => isMeeting)].filter(
    (marker) => layer.shows(toPixel(view, marker)) && toursAt(scene, marker, filter).length > 0,
  );
  for (const marker of inView) layer.reserveAround(toPixel(view, marker), baseRadius);
  const named = new Map(inView.map((marker) => [`${marker.x} ${marker.y} ${marker.label}`, marker]));
  if (named.size > labelsThatFit(view, 4 * ROOM.rep) + 6) return;
  for (const marker of named.values())
    if (!isSelected(frame, marker))
      layer.place(marker.label, toPixel(view, marker), baseRadius + 4, { size: 10.5, bold: true, fill, halo });
}

/** One rep's stops show their day and order; names follow where there is room for all. */
function labelCustomers(frame: Frame, { customers, radius }: PlanLayer): void {
  const { scene, view, layer, filter = {}, theme, language } = frame;
  const { text, town, land: halo } = PALETTES[theme];
  const { shortDay } = formatFor(language, { days: scene.days });
  const most = labelsThatFit(view, ROOM.customer);
  const visited = customers.filter(
    (marker) => !marker.isMeeting && marker.visits.some((visit) => passes(filter, visit)),
  );
  const withNames = visited.length <= most && (filter.rep !== undefined || customers.length <= most);
  if (!withNames && (filter.rep === undefined || visited.length > 4 * most)) return;
  const leftOut = customers.length <= most ? customers.filter((marker) => marker.visits.length === 0) : [];
  for (const marker of [...visited, ...leftOut]) layer.reserveAround(toPixel(view, marker), radius);
  for (const marker of [...visited, ...leftOut]) {
    if (isSelected(frame, marker)) continue;
    const visit = filter.rep === undefined ? undefined : marker.visits.find((each) => passes(filter, each));
    const turn = visit && `${filter.day === undefined ? `${shortDay(visit.day)} ` : ""}${visit.order}`;
    const style = { size: 10.5, fill: marker.visits.length ? text : town, halo };
    const place = (label: string): boolean => layer.place(label, toPixel(view, marker), radius + 3, style);
    const isNamed = withNames && place(turn ? `${turn} · ${marker.label}` : marker.label);
    if (!isNamed && turn) place(turn);
  }
}

/** Adds the largest towns that find room to `shown`, until that share of all the towns that fit is reached. */
function labelTowns({ view, layer, backdrop, theme, language }: Frame, shown: Point[], share: number): void {
  const { town: fill, land: halo } = PALETTES[theme];
  const [box, most] = [visibleBox(view), share * (labelsThatFit(view, ROOM.town) + 3)];
  let tries = 0;
  for (const town of backdrop?.towns ?? []) {
    if (!holds(box, town)) continue;
    if (shown.length >= most || ++tries > 20 * most) break;
    const pixel = toPixel(view, town);
    if (shown.some(({ x, y }) => Math.hypot(x - pixel.x, y - pixel.y) < TOWN_SPACING)) continue;
    const style = { size: town.population >= LARGE_TOWN ? 12 : 10.5, fill, halo };
    // The wider gap clears a base that stands in the town.
    if ([4, 14].some((gap) => layer.place(town.name[language], pixel, gap, style))) shown.push(pixel);
  }
}

function drawTowns(towns: Point[], fill: string): Shape {
  const runs = towns.map(({ x, y }) => [x - 1.2, y - 1.2, x + 1.2, y - 1.2, x + 1.2, y + 1.2, x - 1.2, y + 1.2]);
  return { kind: "lines", runs, closed: true, fill };
}

export function drawMap(scene: Scene, view: View, options: MapOptions): Drawing {
  const { backdrop, filter = {}, theme } = options;
  const palette = PALETTES[theme];
  const frame = { ...options, scene, view, layer: new LabelLayer(view) };
  const plan = drawPlan(scene, view, filter, theme);
  // No label may cover a base. They are placed in the order of their importance.
  for (const base of scene.bases) frame.layer.reserveAround(toPixel(view, base), baseRoom(plan));
  const corners = drawCorners(frame);
  const selection = drawSelection(frame, plan);
  labelBases(frame, plan);
  labelPlaces(frame, plan);
  const towns: Point[] = [];
  labelTowns(frame, towns, 0.15);
  labelCustomers(frame, plan);
  labelTowns(frame, towns, 1);
  const grid = scene.projection.kind === "plane" ? [drawGrid(view, palette)] : [];
  const ground = backdrop ? [drawLand(backdrop, view, palette)] : grid;
  const shapes = [
    ...ground,
    drawTowns(towns, palette.town),
    ...plan.shapes,
    ...selection,
    ...frame.layer.labels,
    ...corners,
  ];
  return {
    width: view.width,
    height: view.height,
    background: backdrop ? palette.sea : palette.land,
    shapes: shapes.filter(
      (shape) => shape.kind === "label" || (shape.kind === "dots" ? shape.centres : shape.runs).length,
    ),
  };
}
