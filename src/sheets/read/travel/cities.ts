// How much of a city lies around a point. A city is a disc that holds its people, and fades out at twice its radius.
import { CITY_TABLE } from "./city-table";

const PEOPLE_PER_SQUARE_KM = 3000;
/** More people than this make driving no slower. */
const FULL_CITY = 500_000;
const KM_PER_DEGREE = 111.2;

interface City {
  lat: number;
  lon: number;
  people: number;
  radiusKm: number;
}

/** By whole degree of latitude, the cities that reach into it. */
let bands: Map<number, City[]> | undefined;

function unpack(): Map<number, City[]> {
  const figures = CITY_TABLE.split(" ").map((figure) => parseInt(figure, 36));
  const found = new Map<number, City[]>();
  for (let k = 0, north = 0; k < figures.length; k += 3) {
    north += figures[k];
    const people = 10_000 * figures[k + 2];
    const radiusKm = Math.sqrt(people / (Math.PI * PEOPLE_PER_SQUARE_KM));
    const city = { lat: north / 100 - 90, lon: figures[k + 1] / 100 - 180, people, radiusKm };
    const reach = (2 * radiusKm) / KM_PER_DEGREE;
    for (let band = Math.floor(city.lat - reach); band <= city.lat + reach; band++) {
      if (!found.has(band)) found.set(band, []);
      found.get(band)!.push(city);
    }
  }
  return found;
}

export interface Surroundings {
  /** From 0 in the country to 1 in a large city. */
  urban: number;
  /** Of the city whose centre this is, or 0. */
  cityRadiusKm: number;
}

/** The table's positions are rounded to about a kilometre. */
const CENTRE_KM = 1;

export function surroundingsOf(lat: number, lon: number): Surroundings {
  const kmEast = KM_PER_DEGREE * Math.cos((lat * Math.PI) / 180);
  let [people, cityRadiusKm] = [0, 0];
  for (const city of (bands ??= unpack()).get(Math.floor(lat)) ?? []) {
    const east = kmEast * (city.lon - lon);
    if (Math.abs(east) >= 2 * city.radiusKm) continue;
    const km = Math.hypot(east, KM_PER_DEGREE * (city.lat - lat));
    people += city.people * Math.min(1, Math.max(0, 2 - km / city.radiusKm)) ** 2;
    if (km <= CENTRE_KM) cityRadiusKm = Math.max(cityRadiusKm, city.radiusKm);
  }
  return { urban: Math.round(100 * Math.min(1, Math.sqrt(people / FULL_CITY))) / 100, cityRadiusKm };
}
