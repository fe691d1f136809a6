import { execFile } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith } from "../cli/fieldweek";
import { geoNamesZip, localGeoNames } from "../geo/support/geonames";

async function setUp() {
  const [site, store, server] = [folderWith({ "index.html": "" }), folderWith(), await localGeoNames()];
  const env = { ...process.env, FIELDWEEK_POSTCODES_URL: server.folder };
  const run = (...words: string[]) =>
    new Promise<{ status: unknown; out: string; published: string[] }>((resolve) =>
      execFile(
        process.execPath,
        ["scripts/postcodes.mjs", "--site", site(), "--store", store(), ...words],
        { env },
        (error, out) =>
          resolve({
            status: error?.code ?? 0,
            out,
            published: JSON.parse(readFileSync(site("postcodes/index.json"), "utf8")),
          }),
      ),
    );
  return { site, server, run };
}

test("a plain build asks no host, and says what is missing", async () => {
  const { server, run } = await setUp();
  expect(await run()).toEqual({
    status: 0,
    out: expect.stringMatching(/Missing: AT .*npm run postcodes/s),
    published: [],
  });
  expect(server.requests).toEqual([]);
});

test("the download gives the site at least 20 countries, with credit", async () => {
  const { site, run } = await setUp();
  const { status, published } = await run("--download");
  expect([status, published.length >= 20]).toEqual([0, true]);
  expect(readFileSync(site("postcodes/DE.zip")).length).toBe(geoNamesZip("DE").length);
  expect(readFileSync(site("postcodes/readme.txt"), "utf8")).toContain("CC BY 4.0");
});

test("what cannot be had is named, and the last run's tables stand in", async () => {
  const { site, server, run } = await setUp();
  expect(await run("--download", "de", "GR")).toEqual({
    status: 1,
    out: expect.stringContaining("Missing: GR."),
    published: ["DE"],
  });
  rmSync(site("postcodes"), { recursive: true });
  server.intercept = () => "drop";
  expect(await run("--download")).toMatchObject({ status: 1, published: ["DE"] });
  expect(server.requests).toHaveLength(2 + 3);
});
