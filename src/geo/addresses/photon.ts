import * as z from "zod/mini";
import type { Precision } from "../../model/precision";
import { parseReply } from "../service/reply";
import { ANSWERS, type Geocoder } from "./geocoder";

const Text = z.optional(z.string());

const Properties = z.object({
  type: Text,
  osm_value: Text,
  name: Text,
  street: Text,
  housenumber: Text,
  postcode: Text,
  city: Text,
  district: Text,
  state: Text,
  countrycode: Text,
});

const Reply = z.object({
  features: z.array(
    z.object({ geometry: z.object({ coordinates: z.tuple([z.number(), z.number()]) }), properties: Properties }),
  ),
});

function precisionOf({ type = "", osm_value, housenumber, street }: z.infer<typeof Properties>): Precision | undefined {
  if (osm_value === "postcode") return "postcode";
  if (housenumber) return "house";
  if (type === "street" || street) return "street";
  return ["locality", "district", "city"].includes(type) || osm_value === "city" ? "town" : undefined;
}

export const photon: Geocoder = {
  name: "Photon",
  endpoint: /\/api$/,
  refusesKey: true,
  // Photon refuses parameters that it does not know, and only newer versions know one for the country.
  request: ({ line }) => ({ path: "/api", query: new URLSearchParams({ q: line, limit: String(ANSWERS) }).toString() }),
  answers: (body) =>
    parseReply(Reply, body).features.map(({ geometry, properties }) => {
      const { type, name, housenumber, city, district, state, countrycode } = properties;
      const precision = precisionOf(properties);
      const street = type === "street" ? name : properties.street;
      const postcode = precision === "postcode" ? name : properties.postcode;
      const towns = [precision === "town" ? name : undefined, city, district].filter((town) => town !== undefined);
      const parts = [
        [street, housenumber],
        [postcode, towns[0]],
      ].map((words) => words.filter(Boolean).join(" "));
      const [lon, lat] = geometry.coordinates;
      const label = parts.filter(Boolean).join(", ");
      return { lat, lon, label, precision, street, postcode, towns, state, country: countrycode?.toUpperCase() };
    }),
};
