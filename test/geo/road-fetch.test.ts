import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Point } from "../../src/geo/point";
import { longestKm, pairsIn, planBlocks } from "../../src/geo/roads/blocks";
import { fitSpeedKmh } from "../../src/geo/roads/fit-speed";
import { countPairs, noTimes } from "../../src/geo/roads/pairs";
import { RoadFetch } from "../../src/geo/roads/road-fetch";
import { ROUTERS, type RouterKind } from "../../src/geo/roads/routers";
import { usefulPairs } from "../../src/geo/roads/useful-pairs";
import { Connection } from "../../src/geo/service/connection";
import { greatCircleKm } from "../../src/model/travel";
import { localRouter, roadSeconds, scatter, type World } from "./support/routers";
import { instantClock } from "./support/server";

async function start(kind: RouterKind, points: Point[], world: World = {}) {
  const server = await localRouter(kind, world);
  const connection = new Connection(server.service, ROUTERS[kind], { clock: instantClock() });
  const fetch = new RoadFetch(points, usefulPairs(points, 1), ROUTERS[kind], connection);
  return { server, fetch, run: () => fetch.run(() => undefined) };
}

const grid = (points: Point[], hours: (from: number, to: number) => unknown) =>
  points.map((_, from) => points.map((_, to) => (from === to ? undefined : hours(from, to))));

const fetched = (points: Point[], { times }: RoadFetch) => grid(points, (from, to) => times[from].get(to));
const trueHours = (points: Point[], from: number, to: number) => roadSeconds(points[from], points[to]) / 3600;

describe.for(Object.keys(ROUTERS) as RouterKind[])("%s", (kind) => {
  test("gives every time, each way, in as few requests as its limit allows", async () => {
    const points = scatter(100);
    const { run, fetch, server } = await start(kind, points, kind === "openrouteservice" ? { key: "k" } : {});
    await run();
    expect(fetched(points, fetch)).toEqual(grid(points, (from, to) => trueHours(points, from, to)));
    expect(server.requests).toHaveLength(kind === "osrm" ? 1 : 4);
  });

  test("finds out a server's lower limit", async () => {
    const points = scatter(30);
    const { run, fetch, server } = await start(kind, points, { maxPairs: 100 });
    await run();
    expect(fetched(points, fetch)).toEqual(grid(points, (from, to) => trueHours(points, from, to)));
    expect(server.requests.length).toBeLessThan(25);
  });

  test("names points off the map and far from a road, and fetches the rest", async () => {
    const points = scatter(60);
    const moves = new Map([7, 20, 41].map((point, k) => [points[point].lat, [null, 0.2, 0.02][k]]));
    const snap = ({ lat, lon }: Point) => (moves.get(lat) === null ? null : { lat: lat + (moves.get(lat) ?? 0), lon });
    const { run, fetch, server } = await start(kind, points, { snap });
    await run();
    expect([...points.keys()].filter((point) => fetch.isOffRoad(point))).toEqual([7, 20]);
    expect([7, 20, 41].map((point) => fetch.snappedKm.get(point)!.toFixed(1))).toEqual(["Infinity", "22.2", "2.2"]);
    const isLeftOut = (...ends: number[]) => ends.includes(7) || ends.includes(20);
    expect(fetched(points, fetch)).toEqual(
      grid(points, (from, to) => (isLeftOut(from, to) ? undefined : trueHours(points, from, to))),
    );
    expect(server.requests.length).toBeLessThan(25);
  });

  test("has no road to an island, but roads on it", async () => {
    const points = scatter(30);
    const isOnIsland = ({ lat }: Point) => lat > 50.85;
    const { run, fetch } = await start(kind, points, { isOnIsland });
    await run();
    const expected = (from: number, to: number) =>
      isOnIsland(points[from]) === isOnIsland(points[to]) ? trueHours(points, from, to) : null;
    expect(points.filter(isOnIsland).length).toBeGreaterThan(1);
    expect(fetched(points, fetch)).toEqual(grid(points, expected));
  });

  test("says soon that the map is another country's", async () => {
    const points = scatter(80).map(({ lat, lon }) => ({ lat: lon, lon: lat }));
    const { run, server } = await start(kind, points, { snap: () => null });
    await expect(run()).rejects.toMatchObject({ fault: "noMap" });
    expect(server.requests).toHaveLength(6);
  });

  test.for([
    { code: "Ok" },
    "<html>",
    { durations: [[1]], sources_to_targets: [[{ time: 1 }]], sources: [], targets: [] },
  ])("does not take %j for a table", async (body) => {
    const { run, server } = await start(kind, scatter(3));
    server.intercept = () => ({ body });
    await expect(run()).rejects.toMatchObject({ fault: "unexpected" });
  });
});

test("pairs beyond Valhalla's longest distance are left open, and never called roadless", async () => {
  const points = scatter(80, 5);
  const { run, fetch } = await start("valhalla", points);
  await run();
  const expected = (from: number, to: number) =>
    greatCircleKm(points[from], points[to]) > 400 / 1.3 ? undefined : trueHours(points, from, to);
  expect(fetch.reachKm).toBe(320);
  expect(fetched(points, fetch)).toEqual(grid(points, expected));
});

test("requests that time out are made smaller", async () => {
  const points = scatter(40);
  const { run, fetch, server } = await start("valhalla", points);
  server.intercept = ({ body }) =>
    JSON.parse(body).sources.length * JSON.parse(body).targets.length > 500 ? { status: 504 } : undefined;
  await run();
  expect(countPairs(fetch.times)).toBe(40 * 39);
});

test("blocks cover any pairs within any limits", () => {
  const pairs = fc.array(fc.tuple(fc.nat(39), fc.nat(39)), { minLength: 1, maxLength: 900, size: "max" });
  const property = fc.property(
    pairs,
    fc.integer({ min: 1, max: 400 }),
    fc.constantFrom(60, Infinity),
    (list, maxPairs, maxKm) => {
      const points = scatter(40);
      const wanted = points.map((_, from) => new Set(list.filter(([a]) => a === from).map(([, to]) => to)));
      for (const block of planBlocks(points, wanted, { maxPairs, maxKm })) {
        expect(pairsIn(block) <= maxPairs && (pairsIn(block) === 1 || longestKm(block, points) <= maxKm)).toBe(true);
        for (const from of block.sources) for (const to of block.targets) wanted[from].delete(to);
      }
      expect(countPairs(wanted)).toBe(0);
    },
  );
  fc.assert(property, { seed: 8, numRuns: 40 });
});

test("a large problem wants each place's neighbours and nearest bases, both ways", () => {
  const points = scatter(3000, 4);
  const pairs = usefulPairs(points, 20);
  const byDistance = (from: number, count: number) =>
    [...Array(count).keys()].sort(
      (a, b) => greatCircleKm(points[from], points[a]) - greatCircleKm(points[from], points[b]),
    );
  for (const from of [20, 1500, 2999]) {
    const near = [...byDistance(from, 3000).slice(1, 34), ...byDistance(from, 20).slice(0, 4)];
    expect(near.filter((to) => !pairs[from].has(to) || !pairs[to].has(from))).toEqual([]);
  }
  expect(countPairs(pairs)).toBeLessThan(140_000);
});

test("the speed for estimates comes from the longer drives, and errs on the slow side", () => {
  const points = scatter(40);
  const times = noTimes(40);
  grid(points, (from, to) => {
    const km = greatCircleKm(points[from], points[to]);
    times[from].set(to, km / (km < 50 ? 20 : from < to ? 50 : 70));
  });
  expect(fitSpeedKmh(points, times)).toBe(50);
});

describe("pairs just under Valhalla's limit", () => {
  const north = (...kms: number[]) => kms.map((km) => ({ lat: 47 + km / 111.2, lon: 9 }));
  const kinds = (points: Point[], fetch: RoadFetch) =>
    fetched(points, fetch).map((row) =>
      row.map((hours) => (hours === null ? "x" : hours === undefined ? "." : "t")).join(""),
    );

  test.for([
    ["with places between them", north(0, 170, 350), {}, [".t.", "t.t", ".t."]],
    ["alone", north(0, 350), {}, ["..", ".."]],
    ["under a lower limit", north(0, 50, 90), { maxKm: 100 }, [".t.", "t.t", ".t."]],
  ] as [string, Point[], World, string[]][])("are left without a time, %s", async ([, points, world, expected]) => {
    const { run, fetch } = await start("valhalla", points, world);
    await run();
    expect([kinds(points, fetch), fetch.unsearched]).toEqual([expected, 2]);
  });

  test("have no road if one of them is cut off from its neighbours too", async () => {
    const points = north(0, 10, 200, 350);
    const { run, fetch } = await start("valhalla", points, { isOffshore: ({ lat }) => lat === 47 });
    await run();
    expect(kinds(points, fetch)).toEqual([".xxx", "x.t.", "xt.t", "x.t."]);
  });
});

test("OSRM is not sent a key, which it would refuse", async () => {
  const { run, server } = await start("osrm", scatter(3), { key: "for-another-service" });
  await run();
  expect(server.requests[0].url.search).not.toContain("for-another-service");
});
