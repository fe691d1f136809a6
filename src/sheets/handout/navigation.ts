// Links that open a route in Google Maps, in its app or in a browser. They hold coordinates or addresses, and no names.
import type { Coordinates, Place } from "../../model/problem";
import type { Destinations } from "../read/travel/destinations";
import type { TourLegs } from "../results/days/legs";

/** Google Maps takes nine stops between the two ends of a link, and 2,048 characters. */
const [MOST_DRIVES, LONGEST_LINK] = [10, 2048];
/** Encoded. Two of these fit any link. */
const LONGEST_ADDRESS = 950;

export function pointOf({ lat, lon }: Coordinates): string | undefined {
  return lat === undefined || lon === undefined
    ? undefined
    : `${lat.toFixed(6)},${lon.toFixed(6)}`.replace(/\.?0+(?=,|$)/g, "");
}

/** As it stands in a link, where a bar would begin the next stop. */
function stopOf(place: Place, addresses: ReadonlyMap<string, string> | undefined): string | undefined {
  const address = addresses?.get(place.id)?.replace(/[|\s]+/g, " ");
  const encoded = address && new URLSearchParams({ "": address }).toString().slice(1);
  return encoded && encoded.length <= LONGEST_ADDRESS ? encoded : pointOf(place);
}

function link(origin: string | undefined, stops: string[]): string {
  const parameters = {
    origin,
    destination: stops.at(-1),
    waypoints: stops.slice(0, -1).join("%7C"),
    travelmode: "driving",
  };
  const given = Object.entries(parameters).flatMap(([name, value]) => (value ? `${name}=${value}` : []));
  return `https://www.google.com/maps/dir/?api=1&${given.join("&")}`;
}

/** From wherever the rep is. `addresses` are the destinations of the place's kind. */
export function linkTo(place: Place, addresses?: ReadonlyMap<string, string>): string | undefined {
  const stop = stopOf(place, addresses);
  return stop && link(undefined, [stop]);
}

/** One link, or several of equal length for a long tour. None if a place has neither position nor address. */
export function navigationLinks({ rep, origin, start, end, legs }: TourLegs, destinations?: Destinations): string[] {
  const { reps, customers, places } = destinations ?? {};
  const edge = (place: Place | undefined): string | undefined => (place ? stopOf(place, places) : stopOf(rep, reps));
  const stops = [
    origin ? stopOf(origin, customers) : edge(start),
    ...legs.map(({ customer }) => (customer ? stopOf(customer, customers) : edge(end))),
  ];
  if (!stops.every((stop) => stop !== undefined)) return [];
  for (let parts = Math.ceil(legs.length / MOST_DRIVES); ; parts++) {
    const cut = (part: number): number => Math.round((part * legs.length) / parts);
    const links = Array.from({ length: parts }, (_, part) =>
      link(stops[cut(part)], stops.slice(cut(part) + 1, cut(part + 1) + 1)),
    );
    if (links.every(({ length }) => length <= LONGEST_LINK)) return links;
  }
}
