// The land and the towns around a scene, on its plane.
import { translated, type Translated } from "../i18n/language";
import { TEXTS } from "../i18n/texts";
import { countriesIn, loadOutlines, loadTowns, type Ring } from "./atlas";
import {
  boxAround,
  grown,
  holds,
  latitudeAt,
  mercatorY,
  nearMeridian,
  overlap,
  type Box,
  type Point,
} from "./projection";
import type { Scene } from "./scene";

export interface Outline {
  /** x and y in turn. */
  points: Float64Array;
  box: Box;
}

interface MapTown extends Point {
  name: Translated<string>;
  population: number;
}

export interface Backdrop {
  /** Where `detailed` and `towns` are complete. */
  region: Box;
  detailed: Outline[];
  world: Outline[];
  /** The largest first. */
  towns: MapTown[];
}

/** Degrees around the places. */
const SURROUNDINGS = 3;

function outlineOf(ring: Ring, meridian: number): Outline {
  const corners = Array.from({ length: ring.length / 2 }, (_, k) => ({
    x: ring[2 * k],
    y: mercatorY(ring[2 * k + 1]),
  }));
  const box = boxAround(corners);
  const middle = (box.left + box.right) / 2;
  const turn = nearMeridian(middle, meridian) - middle;
  return {
    points: ring.map((lon, k) => (k % 2 ? corners[k >> 1].y : lon + turn)),
    box: { ...box, left: box.left + turn, right: box.right + turn },
  };
}

async function townsOf(country: string, meridian: number): Promise<MapTown[]> {
  return (await loadTowns(country))
    .filter((town) => !town.isDistrict)
    .map(({ name, lat, lon, population }) => {
      const names = translated((language) => TEXTS[language].towns[country]?.[name] ?? name);
      return { name: names, x: nearMeridian(lon, meridian), y: mercatorY(lat), population };
    });
}

/** Undefined where the places have x and y. */
export async function loadBackdrop({
  projection,
  box,
}: Pick<Scene, "projection" | "box">): Promise<Backdrop | undefined> {
  if (projection.kind === "plane") return undefined;
  const { meridian } = projection;
  const region = grown(box, SURROUNDINGS);
  const countries = await countriesIn([region.left, latitudeAt(region.bottom), region.right, latitudeAt(region.top)]);
  const [world, rings, towns] = await Promise.all([
    loadOutlines("world"),
    Promise.all(countries.map(loadOutlines)),
    Promise.all(countries.map((country) => townsOf(country, meridian))),
  ]);
  return {
    region,
    world: world.map((ring) => outlineOf(ring, meridian)),
    detailed: rings
      .flat()
      .map((ring) => outlineOf(ring, meridian))
      .filter((outline) => overlap(outline.box, region)),
    towns: towns
      .flat()
      .filter((town) => holds(region, town))
      .sort((a, b) => b.population - a.population),
  };
}
