// Links that open a route in Google Maps, in its app or in a browser. They hold coordinates and nothing else.
import type { Coordinates } from "../../model/problem";
import type { TourLegs } from "../results/legs";

/** Google Maps takes nine stops between the two ends of a link. */
const MOST_DRIVES = 10;

export function pointOf({ lat, lon }: Coordinates): string | undefined {
  return lat === undefined || lon === undefined
    ? undefined
    : `${lat.toFixed(6)},${lon.toFixed(6)}`.replace(/\.?0+(?=,|$)/g, "");
}

function link(origin: string | undefined, stops: string[]): string {
  const parameters = {
    origin,
    destination: stops.at(-1),
    waypoints: stops.slice(0, -1).join("|"),
    travelmode: "driving",
  };
  const given = Object.entries(parameters).flatMap(([name, value]) =>
    value ? `${name}=${value.replaceAll("|", "%7C")}` : [],
  );
  return `https://www.google.com/maps/dir/?api=1&${given.join("&")}`;
}

/** From wherever the rep is. */
export function linkTo(place: Coordinates): string | undefined {
  const point = pointOf(place);
  return point && link(undefined, [point]);
}

/** One link, or several of equal length for a long tour. None if a place has no latitude and longitude. */
export function navigationLinks({ rep, origin, start, end, legs }: TourLegs): string[] {
  const points = [origin ?? start ?? rep, ...legs.map((leg) => leg.customer ?? end ?? rep)].map(pointOf);
  if (!points.every((point) => point !== undefined)) return [];
  const parts = Math.ceil(legs.length / MOST_DRIVES);
  const cut = (part: number): number => Math.round((part * legs.length) / parts);
  return Array.from({ length: parts }, (_, part) =>
    link(points[cut(part)], points.slice(cut(part) + 1, cut(part + 1) + 1)),
  );
}
