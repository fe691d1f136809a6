import { existsSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { canAsk, saysYes } from "../../src/cli/geo/ask";
import { openFiles } from "../../src/files/file-workbook";
import { geoNamesZip, localGeoNames } from "../geo/support/geonames";
import type { Reply } from "../geo/support/server";
import { fieldweek, folderWith } from "./fieldweek";

vi.mock("../../src/cli/geo/ask", () => ({ canAsk: vi.fn(), saysYes: vi.fn() }));

async function setUp(...rows: string[]) {
  const path = folderWith({ "customers.csv": ["ID,Postcode,Town,Country", ...rows].join("\n") });
  const server = await localGeoNames();
  vi.stubEnv("FIELDWEEK_POSTCODES_URL", server.folder);
  vi.stubEnv("FIELDWEEK_CACHE", path("cache"));
  onTestFinished(() => void (vi.unstubAllEnvs(), vi.resetAllMocks()));
  async function locate(...options: string[]) {
    const result = await fieldweek("locate", path("customers.csv"), ...options, "--out", path("out.xlsx"));
    const workbook = await openFiles([{ name: "out.xlsx", bytes: readFileSync(path("out.xlsx")) }]);
    const [{ values }] = (await workbook.read()).grids;
    return { ...result, accuracy: values.slice(1).map((row) => row[6] ?? null) };
  }
  return { path, server, locate };
}

const DRESDEN = "1,01067,Dresden,DE";

test("without consent nothing is asked for, and the towns serve", async () => {
  const { server, locate } = await setUp(DRESDEN);
  // That option is about the service that the user has named.
  const result = await locate("--agree");
  expect(result).toMatchObject({
    status: 0,
    accuracy: ["Town centre"],
    out: expect.stringMatching(/Germany.*add --download/),
  });
  expect(server.requests).toEqual([]);
});

test.for([true, false])("at a terminal it asks, and the answer is %s", async (answer) => {
  const { server, locate } = await setUp(DRESDEN);
  vi.mocked(canAsk).mockReturnValue(true);
  vi.mocked(saysYes).mockResolvedValue(answer);
  expect((await locate()).accuracy).toEqual([answer ? "Postcode area" : "Town centre"]);
  expect(saysYes).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("Germany from 127.0.0.1"));
  expect(server.requests).toHaveLength(Number(answer));
});

test("each country's table is downloaded once, credited, and renewed when it is old", async () => {
  const { path, server, locate } = await setUp(DRESDEN, "2,L-8370,,", "3,77002,,US", "4,,Wien,AT", "5,10115,,France");
  const accuracy = ["Postcode area", "Postcode area", "Postcode area", "Town centre", "Postcode area"];
  expect(await locate("--download")).toMatchObject({ accuracy, out: expect.stringContaining("Postcodes: GeoNames") });
  expect(await locate()).toMatchObject({ accuracy });
  utimesSync(path("cache/postcodes/DE.zip"), 0, 0);
  expect(await locate()).toMatchObject({ accuracy });
  expect(server.asked()).toEqual(["DE.zip", "FR.zip", "LU.zip"]);

  server.intercept = () => ({ status: 503 });
  expect(await locate("--download")).toMatchObject({ accuracy });
  expect(server.asked().slice(3)).toEqual(["DE.zip"]);
});

test("a table that was given wins, and one that was fetched is no guess at the country of other rows", async () => {
  const { path, server, locate } = await setUp(DRESDEN, "2,10115,,FR", "3,10115,,");
  writeFileSync(path("DE.zip"), geoNamesZip("DE"));
  const { accuracy } = await locate("--download", "--postcodes", path("DE.zip"));
  expect([accuracy, server.asked()]).toEqual([["Postcode area", "Postcode area", null], ["FR.zip"]]);
});

test.for([
  [{ status: 404 }, "has no postcode table for Germany"],
  ["drop", "could not be loaded"],
  [{ status: 302, headers: { Location: "/export/zip/elsewhere.zip" } }, "could not be loaded"],
  [{ body: "<html>Log in</html>" }, "is not a postcode table"],
  [{ body: geoNamesZip("DE").subarray(0, 150) }, "is not a postcode table"],
  [{ body: geoNamesZip("FR") }, "is not a postcode table"],
] as [Reply, string][])("bad reply %# is explained, and not kept", async ([reply, message]) => {
  const { path, server, locate } = await setUp(DRESDEN);
  server.intercept = () => reply;
  expect(await locate("--download")).toMatchObject({
    status: 0,
    accuracy: ["Town centre"],
    out: expect.stringContaining(message),
  });
  expect([server.requests.length, existsSync(path("cache/postcodes/DE.zip"))]).toEqual([1, false]);
});

test("a cache that cannot be written costs only the keeping", async () => {
  const { path, locate } = await setUp(DRESDEN);
  writeFileSync(path("cache"), "a file in the folder's place");
  expect(await locate("--download")).toMatchObject({
    accuracy: ["Postcode area"],
    error: expect.stringContaining("could not be kept"),
  });
});
