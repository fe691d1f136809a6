// A local server that is laid out like GeoNames' folder of postal codes.
import { strToU8, zipSync } from "fflate";
import { onTestFinished } from "vitest";
import { listen } from "./server";

const PLACES: Record<string, [code: string, place: string, state: string, lat: number, lon: number]> = {
  DE: ["01067", "Dresden", "Sachsen", 51.06, 13.72],
  FR: ["10115", "Troyes", "Grand Est", 48.3, 4.08],
  LU: ["L-8370", "Hobscheid", "Capellen", 49.7, 5.92],
};

export function geoNamesZip(country: string): Uint8Array {
  const [code, place, state, lat, lon] = PLACES[country] ?? ["1000", "Capital", "", 1, 1];
  const line = [country, code, place, state, "", "", "", "", "", lat, lon, 4].join("\t");
  return zipSync({ "readme.txt": strToU8("Readme"), [`${country}.txt`]: strToU8(`${line}\n`) });
}

/** It has every country but Greece. Runs until the test ends. */
export async function localGeoNames() {
  const server = await listen(({ url }) => {
    const country = /^\/export\/zip\/([A-Z]{2})\.zip$/.exec(url.pathname)?.[1];
    return country && country !== "GR" ? { body: geoNamesZip(country) } : { status: 404 };
  });
  onTestFinished(() => server.close());
  const asked = () => server.requests.map(({ url }) => url.href.slice(server.url.length).replace("/export/zip/", ""));
  return Object.assign(server, { folder: `${server.url}/export/zip`, asked });
}
