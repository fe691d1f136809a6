import * as z from "zod/mini";
import type { ServiceFault } from "../service/service-error";
import { positions, type Router } from "./router";
import { waypointTable } from "./waypoint-table";

const Refusal = z.object({ code: z.string() });

const FAULTS = new Map<string | undefined, ServiceFault>([
  ["TooBig", "tooBig"],
  ["NoSegment", "badPoint"],
  ["NoTable", "badPoint"],
  ["NoRoute", "badPoint"],
  ["InvalidUrl", "unexpected"],
  ["InvalidService", "unexpected"],
]);

export const osrm: Router = {
  name: "OSRM",
  endpoint: /\/(table|route)\/v1(\/.*)?$/,
  refusesKey: true,
  maxPairs: 100 * 100,
  request(sources, targets) {
    const [from, to] = positions(sources, targets);
    const points = [...sources, ...targets].map(({ lat, lon }) => `${lon.toFixed(5)},${lat.toFixed(5)}`);
    return {
      path: `/table/v1/driving/${points.join(";")}`,
      query: `sources=${from.join(";")}&destinations=${to.join(";")}`,
    };
  },
  table: waypointTable,
  faultOf: (body) => FAULTS.get(Refusal.safeParse(body).data?.code),
};
