// The street addresses to which navigation leads, where a place's position is not its door.
import type { Place, Problem } from "../../../model/problem";
import { addressText } from "../places/places";
import type { PlaceRow } from "../reading";

/** By id, for each list of a problem. */
export type Destinations = Record<"reps" | "customers" | "places", ReadonlyMap<string, string>>;

function destinationOf({ lat, precision = "house", door, address }: PlaceRow): string | undefined {
  const isAtDoor = lat !== undefined && precision === "house" && !door?.radiusKm;
  if (isAtDoor || !address?.street) return undefined;
  // A street alone may be anywhere. One that was looked up names its town in the same cell.
  if (!address.postcode && !address.town && precision === "house") return undefined;
  return [addressText(address), address.state, address.country].filter(Boolean).join(", ");
}

/** `rows` are those of the problem's places, in their order. */
export function destinationsOf({ reps, customers, places = [] }: Problem, rows: PlaceRow[]): Destinations {
  const byId = (list: Place[], first: number): Map<string, string> =>
    new Map(
      list.flatMap(({ id }, index) => {
        const destination = destinationOf(rows[first + index]);
        return destination ? [[id, destination] as const] : [];
      }),
    );
  return {
    reps: byId(reps, 0),
    customers: byId(customers, reps.length),
    places: byId(places, reps.length + customers.length),
  };
}
