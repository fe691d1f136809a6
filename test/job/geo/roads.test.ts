import { describe, expect, test } from "vitest";
import { openFiles } from "../../../src/files/file-workbook";
import { prepareRoads } from "../../../src/job/geo/roads";
import { RoadNetwork } from "../../../src/job/geo/road-network";
import { travelHours } from "../../../src/model/travel";
import { readInput } from "../../../src/sheets/read/read-input";
import type { Workbook } from "../../../src/sheets/sheet-spec";
import { localRouter, roadSeconds, scatter } from "../../geo/support/routers";
import { instantClock } from "../../geo/support/server";
import { cellsOf, customerLines, file, finish, repLines, typeInto, workbookAt } from "./support";

const SHEET = "Travel times";
type Server = Awaited<ReturnType<typeof localRouter>>;

const prepare = (workbook: Workbook, { service }: Server, context = {}, again = false) =>
  prepareRoads(workbook, { service, again }, { language: "en", clock: instantClock(), ...context });
const read = async (workbook: Workbook) => readInput(await workbook.read(), { language: "en" });
const errorsOf = async (workbook: Workbook) =>
  (await read(workbook)).issues.filter(({ severity }) => severity === "error").map(({ code }) => code);
const pairsAsked = ({ requests }: Server) =>
  requests
    .splice(0)
    .reduce((sum, { body }) => sum + JSON.parse(body).sources.length * JSON.parse(body).targets.length, 0);

async function expectRoadTimes(workbook: Workbook, points: ReturnType<typeof scatter>) {
  const hours = travelHours((await read(workbook)).problem!);
  const seconds = (from: number, to: number) => Math.round(hours(from, to) * 3600);
  expect(points.map((_, from) => points.map((_, to) => seconds(from, to)))).toEqual(
    points.map((from) => points.map((to) => roadSeconds(from, to))),
  );
}

describe("road times", () => {
  test.for(["en", "de"])("reach the problem through a sheet in %s", async (language) => {
    const points = scatter(12);
    const workbook = await workbookAt(points);
    const server = await localRouter("osrm");
    expect(await finish(prepare(workbook, server, { language }))).toMatchObject({ outcome: "done", findings: [] });
    await expectRoadTimes(workbook, points);
    expect((await read(workbook)).travel).toMatchObject({
      kind: "sheet",
      source: expect.stringContaining("OSRM, 127.0.0.1"),
    });
  });

  test("come as a small sample, which the realistic estimate follows", async () => {
    const points = scatter(80);
    const [workbook, server] = [await workbookAt(points), await localRouter("valhalla")];
    const settings: [string, string][] = [["Realistic driving times", "yes"]];
    const request = { service: server.service, sample: true };
    await expect(prepareRoads(workbook, request, { language: "en" })).rejects.toThrow("Realistic driving times");
    const job = await prepareRoads(workbook, request, { language: "en", clock: instantClock(), settings });
    expect(await finish(Promise.resolve(job))).toMatchObject({ outcome: "done", findings: [] });
    const sent = server.requests
      .map(({ body }) => JSON.parse(body))
      .flatMap((body) => [...body.sources, ...body.targets]);
    expect(new Set(sent.map(({ lat, lon }) => `${lat}, ${lon}`))).toEqual(new Set(job.consent!.items));
    expect(job.consent!.items.length).toBeLessThanOrEqual(30);

    const { problem, issues } = readInput(await workbook.read(), { language: "en", settings });
    expect(issues).toEqual([]);
    const hours = travelHours(problem!);
    const total = (of: (from: number, to: number) => number) =>
      points.flatMap((_, from) => points.map((_, to) => of(from, to))).reduce((a, b) => a + b);
    expect((3600 * total(hours)) / total((from, to) => roadSeconds(points[from], points[to]))).toBeCloseTo(1, 1);
  });

  test("are not asked for without consent to that host and those places", async () => {
    const workbook = await workbookAt(scatter(4));
    const server = await localRouter("valhalla");
    const job = await prepare(workbook, server);
    await expect(job.gather()).rejects.toThrow("nothing was sent");
    await expect(job.gather({ ...job.consent!, host: "other.example" })).rejects.toThrow("nothing was sent");
    await typeInto(workbook, "Customers", 1, 2, 50.5);
    await expect((await prepare(workbook, server)).gather(job.consent)).rejects.toThrow("nothing was sent");
    expect(server.requests).toEqual([]);
  });

  test("send only the coordinates that were shown, and leave no key behind", async () => {
    const workbook = await workbookAt(scatter(4));
    const server = await localRouter("openrouteservice", { key: "s3cret" });
    server.service.url += "?token=hidden";
    const job = await prepare(workbook, server);
    const report = await finish(Promise.resolve(job));
    const { locations, ...rest } = JSON.parse(server.requests[0].body);
    expect(new Set(locations.map(([lon, lat]: number[]) => `${lat}, ${lon}`))).toEqual(new Set(job.consent!.items));
    expect(Object.keys(rest)).toEqual(["sources", "destinations", "metrics"]);
    expect(JSON.stringify([job.consent, report, await workbook.read()])).not.toMatch(/s3cret|hidden"|token/);
  });

  test("cost a new or moved customer its own row and column, and a renamed one nothing", async () => {
    const points = scatter(31);
    const workbook = await workbookAt(points.slice(0, 30));
    const server = await localRouter("valhalla");
    await finish(prepare(workbook, server));
    expect(pairsAsked(server)).toBe(30 * 30);

    await typeInto(workbook, "Customers", 30, 0, "New", "New shop", points[30].lat, points[30].lon, 100, 30);
    expect(await errorsOf(workbook)).toContain("missingTravelTimes");
    await finish(prepare(workbook, server));
    expect(pairsAsked(server)).toBe(2 * 30);

    points[5] = { lat: 50.4321, lon: 9.1234 };
    await typeInto(workbook, "Customers", 5, 2, points[5].lat, points[5].lon);
    expect(await errorsOf(workbook)).toContain("movedPlace");
    await finish(prepare(workbook, server));
    expect(pairsAsked(server)).toBe(2 * 30);

    await typeInto(workbook, "Customers", 2, 0, "R1");
    expect((await prepare(workbook, server)).consent).toBeUndefined();
    await finish(prepare(workbook, server));
    expect(server.requests).toEqual([]);
    await expectRoadTimes(workbook, points);
  });

  test("ask once for places that share a position", async () => {
    const points = [...scatter(3), ...scatter(3), ...scatter(3)];
    const [workbook, server] = [await workbookAt(points), await localRouter("valhalla")];
    await finish(prepare(workbook, server));
    expect(pairsAsked(server)).toBe(9);
    await expectRoadTimes(workbook, points);
  });

  test.for(["stopped", "failed"])("that were %s halfway go on from there", async (outcome) => {
    const points = scatter(100);
    const [workbook, server] = [await workbookAt(points), await localRouter("valhalla")];
    const controller = new AbortController();
    server.intercept = (_, count) =>
      count < 3 ? undefined : outcome === "failed" ? { status: 403 } : (controller.abort(), "hang");
    expect(await finish(prepare(workbook, server, { signal: controller.signal }))).toMatchObject({
      outcome,
      hasWritten: true,
    });
    expect(await errorsOf(workbook)).toContain("missingTravelTimes");

    [server.intercept, server.requests.length] = [undefined, 0];
    await finish(prepare(workbook, server));
    expect(pairsAsked(server)).toBe(5000);
    await expectRoadTimes(workbook, points);
  });

  test("name the customers that are off the road", async () => {
    const points = scatter(10);
    const moves = new Map([3, 6, 8].map((point, k) => [points[point].lat, [null, 0.2, 0.02][k]]));
    const snap = ({ lat, lon }: any) => (moves.get(lat) === null ? null : { lat: lat + (moves.get(lat) ?? 0), lon });
    const report = await finish(prepare(await workbookAt(points), await localRouter("valhalla", { snap })));
    expect(report.outcome).toBe("partly");
    expect(report.findings.map(({ cell, text }) => `${cell.row} ${text}`)).toEqual([
      expect.stringMatching(/^3 Shop 2 \(C2\): The service has no road near it/),
      expect.stringMatching(/^6 Shop 5 \(C5\): The nearest road .* 22.2 km away/),
      expect.stringMatching(/^8 Shop 7 \(C7\): Its times are those of a road 2.2 km away/),
    ]);
  });

  test("let the planner go on without customers who share a point off the road", async () => {
    const points = [...scatter(5), scatter(5)[4]];
    const workbook = await workbookAt(points);
    const snap = (point: any) => (point.lat === points[4].lat ? null : point);
    await finish(prepare(workbook, await localRouter("openrouteservice", { snap })));
    const { problem } = readInput(await workbook.read(), { language: "en", skipFaultyRows: true });
    expect(problem!.customers.map(({ id }) => id)).toEqual(["C0", "C1", "C2"]);
  });

  test("of a large problem are kept for near pairs, and the sheet says how the rest are estimated", async () => {
    const points = scatter(720, 2);
    const workbook = await workbookAt(points);
    const job = prepare(workbook, await localRouter("osrm"));
    expect((await job).consent!.sentences.join()).toContain("The others will be estimated");
    expect((await finish(job)).sentences.join()).toMatch(/estimated at \d\d km\/h/);
    const { problem, travel } = await read(workbook);
    expect(travel.kind).toBe("mixed");
    const { known, speedKmh } = problem!.travel as any;
    expect(known.length).toBeLessThan((720 * 719) / 4);
    expect(
      known.filter(([from, to, hours]: number[]) => Math.round(hours * 3600) !== roadSeconds(points[from], points[to])),
    ).toEqual([]);
    expect(speedKmh).toBeGreaterThan(33);
    expect(speedKmh).toBeLessThan(48);
  }, 300_000);

  test("of a large problem include the drives of its plan", () => {
    const rows = scatter(720).map((point, k) => ({ ...point, id: `${k}`, cell: { sheet: "", row: k, column: 0 } }));
    const network = new RoadNetwork(rows.slice(0, 1), rows.slice(1), []);
    const far = rows.findLastIndex((_, to) => !network.missing()[1].has(to));
    network.includeTours([{ rep: "0", day: 1, stops: [{ customer: "1" }, { customer: `${far}` }] } as any]);
    expect(network.missing()[1].has(far)).toBe(true);
  });
});

describe("the Travel times sheet", () => {
  test("keeps a corrected time, and a copy for any other typing", async () => {
    const [workbook, server] = [await workbookAt(scatter(4)), await localRouter("osrm")];
    await finish(prepare(workbook, server));
    await typeInto(workbook, SHEET, 5, 4, 99);
    await finish(prepare(workbook, server));
    expect((await cellsOf(workbook, SHEET))[5][4]).toBe(99);
    expect(await cellsOf(workbook, `${SHEET} (your edits)`)).toBeUndefined();

    await typeInto(workbook, SHEET, 1, 5, "Ask about the ferry");
    await finish(prepare(workbook, server, {}, true));
    expect((await cellsOf(workbook, `${SHEET} (your edits)`))[1][5]).toBe("Ask about the ferry");
    await expectRoadTimes(workbook, scatter(4));
  });

  test("is pointed out to a workbook whose formulas would miss it", async () => {
    const [workbook, server] = [await workbookAt(scatter(4)), await localRouter("osrm")];
    const isPointedOut = async () =>
      (await finish(prepare(workbook, server))).sentences.join().includes("one more table");
    expect(await isPointedOut()).toBe(false);
    await workbook.write({ sheets: [{ name: "Mine", rows: [[{ value: 1, formula: "=TRAVELTIME(B1:C1,B2:C2)" }]] }] });
    expect(await isPointedOut()).toBe(true);
  });

  test("of the user's own is left alone", async () => {
    const [base, ...points] = scatter(2);
    const own = file(`${SHEET}.csv`, "From,To,Time (min)", "R1,C0,10", "C0,R1,10");
    const workbook = await openFiles([
      file("Customers.csv", ...customerLines(points)),
      file("Reps.csv", ...repLines(base)),
      own,
    ]);
    await expect(prepare(workbook, await localRouter("osrm"))).rejects.toThrow(`The sheet "${SHEET}" is yours`);
  });

  test("can be written again after the workbook refused it, without a new request", async () => {
    const [workbook, server] = [await workbookAt(scatter(4)), await localRouter("osrm")];
    let isLocked = true;
    const job = await prepare(
      { ...workbook, write: (changes) => (isLocked ? Promise.reject(new Error("locked")) : workbook.write(changes)) },
      server,
    );
    const save = await job.gather(job.consent);
    await expect(save()).rejects.toThrow("locked");
    isLocked = false;
    await save();
    expect(server.requests).toHaveLength(1);
    await expectRoadTimes(workbook, scatter(4));
  });
});

test("a drive that Valhalla gives up on is estimated, and not closed", async () => {
  const workbook = await workbookAt([47, 48.5, 50.2].map((lat) => ({ lat, lon: 9 })));
  const { service } = await localRouter("valhalla");
  const report = await finish(prepareRoads(workbook, { service }, { language: "en" }));
  expect(report.sentences.join(" ")).toContain("Long drives that the service gave up on: 2.");
  const { problem } = readInput(await workbook.read(), { language: "en" });
  expect(travelHours(problem!)(0, 2)).toBeLessThan(12);
});
