// Local geocoders with the replies that Nominatim and Photon document.
import { onTestFinished } from "vitest";
import type { GeocoderKind } from "../../../src/geo/addresses/search-address";
import { listen } from "./server";

export interface Known {
  lat: number;
  lon: number;
  street?: string;
  house?: string;
  postcode?: string;
  city?: string;
  state?: string;
  country?: string;
}

const nominatimPlace = ({ lat, lon, street, house, postcode, city, state, country = "DE" }: Known) => ({
  lat: String(lat),
  lon: String(lon),
  place_rank: house ? 30 : street ? 26 : city ? 16 : 4,
  addresstype: house ? "building" : street ? "road" : city ? "city" : "country",
  display_name: [house, street, city, postcode].filter(Boolean).join(", "),
  address: { house_number: house, road: street, city, state, postcode, country_code: country.toLowerCase() },
});

const photonFeature = ({ lat, lon, street, house, postcode, city, state, country = "DE" }: Known) => ({
  type: "Feature",
  geometry: { type: "Point", coordinates: [lon, lat] },
  properties: {
    countrycode: country,
    postcode,
    state,
    ...(house
      ? { type: "house", housenumber: house, street, city }
      : street
        ? { type: "street", name: street, city }
        : { type: city ? "city" : "country", name: city }),
  },
});

/** Answers each query of `known` with its places, and any other with none. Runs until the test ends. */
export async function localGeocoder(kind: GeocoderKind, known: Record<string, Known[]>) {
  const server = await listen(({ url }) => {
    const places = known[url.searchParams.get("q")!] ?? [];
    if (url.pathname !== (kind === "photon" ? "/api" : "/search")) return { status: 404 };
    if (kind === "nominatim")
      return { body: url.searchParams.get("format") === "jsonv2" ? places.map(nominatimPlace) : "<html>" };
    const unknown = [...url.searchParams.keys()].find((name) => !["q", "limit", "lang"].includes(name));
    if (unknown) return { status: 400, body: { message: `Unknown query parameter '${unknown}'` } };
    return { body: { type: "FeatureCollection", features: places.map(photonFeature) } };
  });
  onTestFinished(() => server.close());
  return Object.assign(server, { service: { kind, url: server.url } });
}
