// Local routers with the requests, replies, limits and errors that the real ones document.
import { onTestFinished } from "vitest";
import type { Point } from "../../../src/geo/point";
import type { RouterKind } from "../../../src/geo/roads/routers";
import { greatCircleKm } from "../../../src/model/travel";
import { listen, type Received, type Reply } from "./server";

export interface World {
  maxPairs?: number;
  maxKm?: number;
  /** The nearest road, or null if the map has none. */
  snap?: (point: Point) => Point | null;
  /** Off the road network, but so near the shore that Valhalla notices only while it searches. */
  isOffshore?: (point: Point) => boolean;
  isOnIsland?: (point: Point) => boolean;
  key?: string;
}

/** North is slower than south, and east-west than north-south, so that any swap shows. */
export const roadSeconds = (from: Point, to: Point) =>
  Math.round(greatCircleKm(from, to) * (to.lat > from.lat ? 95 : 75) + Math.abs(from.lon - to.lon) * 600);

function survey(sources: Point[], targets: Point[], { snap = (point) => point, isOnIsland = () => false }: World) {
  const isRoad = (from: Point, to: Point) => snap(from) && snap(to) && isOnIsland(from) === isOnIsland(to);
  const waypoint = (point: Point) => snap(point) && { location: [snap(point)!.lon, snap(point)!.lat] };
  return {
    pairs: sources.length * targets.length,
    offMap: [...sources, ...targets].findIndex((point) => !snap(point)),
    snap,
    table: {
      durations: sources.map((from) => targets.map((to) => (isRoad(from, to) ? roadSeconds(from, to) : null))),
      sources: sources.map(waypoint),
      destinations: targets.map(waypoint),
    },
  };
}

const HANDLERS: Record<RouterKind, (request: Received, world: World) => Reply> = {
  osrm({ url }, world) {
    const refuse = (code: string, message: string) => ({ status: 400, body: { code, message } });
    const path = /^\/table\/v1\/\w+\/([-\d.,;]+)$/.exec(url.pathname);
    if (!path) return refuse("InvalidUrl", "URL string malformed close to position 1");
    if (url.searchParams.has("api_key")) return refuse("InvalidQuery", "Query string malformed");
    if (url.href.length > 8192) return { status: 414, body: "<html>Request-URI Too Large</html>" };
    const points = path[1].split(";").map((pair) => ({ lon: +pair.split(",")[0], lat: +pair.split(",")[1] }));
    const pick = (name: string) =>
      url.searchParams
        .get(name)!
        .split(";")
        .map((index) => points[+index]);
    const { pairs, offMap, table } = survey(pick("sources"), pick("destinations"), world);
    if (pairs > (world.maxPairs ?? 10_000)) return refuse("TooBig", "Too many table coordinates");
    if (offMap >= 0) return refuse("NoSegment", `Could not find a matching segment for coordinate ${offMap}`);
    return { body: { code: "Ok", ...table } };
  },

  valhalla({ url, body }, world) {
    const refuse = (error_code: number, error: string, status_code = 400) => ({
      status: status_code,
      body: { error_code, error, status_code },
    });
    if (url.pathname !== "/sources_to_targets") return refuse(106, "Try any of:'/locate' '/route'", 404);
    const { sources, targets, costing } = JSON.parse(body) as { sources: Point[]; targets: Point[]; costing: string };
    const { maxPairs = 2500, maxKm = 400 } = world;
    const { pairs, table, snap } = survey(sources, targets, world);
    if (costing !== "auto") return refuse(125, "No costing method found");
    if (pairs > maxPairs) return refuse(150, `Exceeded max locations: ${maxPairs}`);
    if (sources.some((from) => targets.some((to) => greatCircleKm(from, to) > maxKm)))
      return refuse(154, `Path distance exceeds the max distance limit: ${maxKm * 1000} meters`);
    if (table.durations.flat().includes(null))
      return refuse(170, "Locations are in unconnected regions. Go check/edit the map at osm.org");
    // The limit holds for the way by road too, but there it gives an empty answer.
    const isFound = (from: Point, to: Point) =>
      1.3 * greatCircleKm(from, to) <= maxKm && world.isOffshore?.(from) === world.isOffshore?.(to);
    const rows = table.durations.map((row, from_index) =>
      row.map((time, to_index) => ({
        from_index,
        to_index,
        time: isFound(sources[from_index], targets[to_index]) ? time : null,
      })),
    );
    return {
      body: { sources_to_targets: rows, sources: sources.map(snap), targets: targets.map(snap), units: "kilometers" },
    };
  },

  openrouteservice({ method, url, headers, body }, world) {
    const refuse = (status: number, code: number, message: string) => ({ status, body: { error: { code, message } } });
    if (method !== "POST" || url.pathname !== "/v2/matrix/driving-car") return { status: 404, body: "Not Found" };
    if (headers.authorization !== world.key)
      return { status: 403, body: { error: "Access to this API has been disallowed" } };
    if (headers["content-type"] !== "application/json") return { status: 415 };
    const { locations, sources, destinations } = JSON.parse(body);
    const pick = (index: string) => ({ lon: locations[index][0], lat: locations[index][1] });
    const { pairs, table } = survey(sources.map(pick), destinations.map(pick), world);
    const { maxPairs = 3500 } = world;
    if (pairs > maxPairs) return refuse(400, 6004, `Only a total of ${maxPairs} routes are allowed.`);
    // A point inside the map's bounds that has no road near it gets nulls instead.
    if (locations.some(([, lat]: number[]) => lat < 40)) return refuse(404, 6010, "Source point(s) [0] out of bounds");
    return { body: table };
  },
};

/** Runs until the test ends. */
export async function localRouter(kind: RouterKind, world: World = {}) {
  const server = await listen((request) => HANDLERS[kind](request, world));
  onTestFinished(() => server.close());
  return Object.assign(server, { service: { kind, url: server.url, key: world.key } });
}

/** Distinct points that fill a square of that many degrees in the middle of Germany. */
export const scatter = (count: number, degrees = 1): Point[] =>
  Array.from({ length: count }, (_, k) => ({
    lat: +(50 + degrees * ((k * 0.7548776662) % 1)).toFixed(5),
    lon: +(9 + degrees * ((k * 0.569840291) % 1)).toFixed(5),
  }));
