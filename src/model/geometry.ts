// Straight lines between places, and which places share an address.
import type { Coordinates, Position } from "./problem";

export const EARTH_RADIUS_KM = 6371.0088;
const RADIANS_PER_DEGREE = Math.PI / 180;

/** Something measured from one place to another, which are given as positions in a list. */
export type Between = (from: number, to: number) => number;

/** Places as points in space, where `length` turns the straight line between two into their distance. */
interface Geometry {
  point: (place: Coordinates) => [number, number, number];
  length: (line: number) => number;
}

export const PLANE: Geometry = { point: ({ x = NaN, y = NaN }) => [x, y, 0], length: (line) => line };

export const GLOBE: Geometry = {
  point({ lat = NaN, lon = NaN }) {
    const [north, east] = [lat * RADIANS_PER_DEGREE, lon * RADIANS_PER_DEGREE];
    return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
  },
  length: (chord) => 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, chord / 2)),
};

export function distances(geometry: Geometry, places: Coordinates[], scale: number): Between {
  const points = Float64Array.from(places.flatMap(geometry.point));
  return (from, to) => {
    const dx = points[3 * from] - points[3 * to];
    const dy = points[3 * from + 1] - points[3 * to + 1];
    const dz = points[3 * from + 2] - points[3 * to + 2];
    return scale * geometry.length(Math.sqrt(dx * dx + dy * dy + dz * dz));
  };
}

/** A number for each place, which those at one address share. */
export function addressNumbers(places: Position[]): Int32Array {
  const firsts = new Map<string, number>();
  return Int32Array.from(places, ({ address, radiusKm, lat, lon, x, y }, place) => {
    if (address === undefined && (radiusKm || (lat ?? x) === undefined)) return place;
    const key = JSON.stringify(address ?? [lat, lon, x, y]);
    if (!firsts.has(key)) firsts.set(key, place);
    return firsts.get(key)!;
  });
}
