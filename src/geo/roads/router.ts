import type { Point } from "../point";
import type { Protocol, ServiceRequest } from "../service/connection";

export interface RoadTable {
  /** `seconds[source][target]`; null is no road. */
  seconds: (number | null)[][];
  /** Where on a road each source and then each target was put, if the service says; null where it found no road. */
  snapped?: (Point | null)[];
}

export interface Router extends Protocol {
  /** Sources times targets in one request, as the server is set up by default. */
  maxPairs: number;
  /** By default, it gives up on a drive longer than this along the road, and answers as if there were no road. */
  searchKm?: number;
  request(sources: Point[], targets: Point[]): ServiceRequest;
  table(body: unknown): RoadTable;
}

/** Where sources and targets stand in one list of both. */
export const positions = (sources: Point[], targets: Point[]): [number[], number[]] => [
  sources.map((_, k) => k),
  targets.map((_, k) => sources.length + k),
];
