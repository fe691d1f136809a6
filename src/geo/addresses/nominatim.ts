import * as z from "zod/mini";
import type { Precision } from "../../model/precision";
import { parseReply } from "../service/reply";
import { ANSWERS, type Geocoder } from "./geocoder";

const Degrees = z.string().check(z.regex(/^-?\d+(\.\d+)?$/));

const Reply = z.array(
  z.object({
    lat: Degrees,
    lon: Degrees,
    display_name: z.string(),
    place_rank: z.number(),
    addresstype: z.optional(z.string()),
    address: z.optional(z.record(z.string(), z.string())),
  }),
);

const TOWN_PARTS = ["city", "town", "village", "municipality", "hamlet", "suburb", "borough", "city_district"];

function precisionOf(rank: number, type: string | undefined): Precision | undefined {
  if (type === "postcode") return "postcode";
  if (rank >= 26) return rank >= 28 ? "house" : "street";
  // A city that is a state or county of its own, such as Berlin, has that one's rank.
  return rank >= 13 || TOWN_PARTS.includes(type ?? "") ? "town" : undefined;
}

export const nominatim: Geocoder = {
  name: "Nominatim",
  endpoint: /\/(search(\.php)?|ui\/search\.html)$/,
  request({ line, country }) {
    const query = new URLSearchParams({ q: line, format: "jsonv2", addressdetails: "1", limit: String(ANSWERS) });
    if (country) query.set("countrycodes", country.toLowerCase());
    return { path: "/search", query: query.toString() };
  },
  answers: (body) =>
    parseReply(Reply, body).map(({ lat, lon, display_name, place_rank, addresstype, address = {} }) => ({
      lat: Number(lat),
      lon: Number(lon),
      label: display_name,
      precision: precisionOf(place_rank, addresstype),
      street: address.road,
      postcode: address.postcode,
      towns: TOWN_PARTS.flatMap((part) => address[part] ?? []),
      state: address.state,
      country: address.country_code?.toUpperCase(),
    })),
};
