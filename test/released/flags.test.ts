import { describe, expect, onTestFinished, test, vi } from "vitest";
import { fieldweek, folderWith } from "../cli/fieldweek";
import { localGeocoder } from "../geo/support/geocoders";
import { localRouter } from "../geo/support/routers";
import type { RecordedNames } from "./support/names";
import { RELEASES } from "./support/releases";
import { readWorkbook } from "./support/workbooks";

const REPEATABLE = ["--set", "--postcodes"];

const PLACES = {
  "Customers.csv": "Name,Latitude,Longitude\nAlder,54.3,10.1",
  "Reps.csv": "Name,Latitude,Longitude\nAnna,54.1,10",
  "Addresses.csv": "Name,Street,Postcode,Town\nAlder,Holstenstraße 1,24103,Kiel",
  "DE.csv": "postcode,lat,lon\n24103,54.5,10.5",
};

describe.each(RELEASES)("the flags of $commit", ({ json }) => {
  const { commands } = json<RecordedNames>("names.json");
  const servicesOf = (command: string): string[] => commands[command]["--service"]!.split("|");

  // Flags are read first, so one that is taken leaves only the complaint that there is no file.
  test.each(Object.entries(commands))("%s takes each of its flags, with or without a value", async (command, flags) => {
    const withoutFile = await fieldweek(command);
    expect(await fieldweek(command, "--no-such-flag")).not.toEqual(withoutFile);
    for (const [flag, placeholder] of Object.entries(flags)) {
      const once = placeholder === null ? [flag] : [flag, placeholder.split("|")[0]];
      const args = REPEATABLE.includes(flag) ? [...once, ...once] : once;
      expect(await fieldweek(command, ...args), flag).toEqual(withoutFile);
    }
  });

  test.each(servicesOf("roads"))("roads fetches from %s, with the key in FIELDWEEK_KEY", async (service) => {
    const path = folderWith(PLACES);
    const server = await localRouter(service as any, { key: "test-key" });
    vi.stubEnv("FIELDWEEK_KEY", "test-key");
    onTestFinished(() => void vi.unstubAllEnvs());
    const flags = ["--service", service, "--url", server.url, "--rate", "60000", "--out", path("out.xlsx")];
    const roads = async (...args: string[]): Promise<number[]> => [
      (await fieldweek("roads", ...args, ...flags)).status,
      server.requests.length,
    ];
    expect(await roads(path("Customers.csv"), path("Reps.csv"))).toEqual([2, 0]);
    expect(await roads(path("Customers.csv"), path("Reps.csv"), "--agree")).toEqual([0, 1]);
    expect(await roads(path("out.xlsx"), "--agree", "--again")).toEqual([0, 2]);
    const { names } = await readWorkbook(path("out.xlsx"));
    expect(names).toContainEqual(expect.objectContaining({ name: "Fieldweek_RoadTimes", sheet: "Travel times" }));

    server.intercept = () => ({ status: 403 });
    expect((await roads(path("Customers.csv"), path("Reps.csv"), "--agree"))[0]).toBe(1);
  });

  test.each(servicesOf("locate"))("locate asks %s", async (service) => {
    const path = folderWith(PLACES);
    const server = await localGeocoder(service as any, {});
    const flags = ["--service", service, "--url", server.url, "--rate", "60000", "--agree", "--country", "DE"];
    const { status, error } = await fieldweek("locate", path("Addresses.csv"), ...flags, "--out", path("out.xlsx"));
    expect(status, error).toBe(0);
    expect(server.requests[0].url.searchParams.get("q")).toContain("Holstenstraße 1");
  });

  test("locate takes coordinates from a table of postcodes", async () => {
    const path = folderWith(PLACES);
    const flags = ["--postcodes", path("DE.csv"), "--country", "DE", "--out", path("out.xlsx")];
    expect(await fieldweek("locate", path("Addresses.csv"), ...flags)).toMatchObject({ status: 0 });
    const [headers, row] = (await readWorkbook(path("out.xlsx"))).grids[0].values;
    expect(headers).toEqual(expect.arrayContaining(["Latitude", "Longitude", "Found by", "Accuracy"]));
    expect(["Latitude", "Longitude"].map((header) => row[headers.indexOf(header)])).toEqual([54.5, 10.5]);
  });
});
