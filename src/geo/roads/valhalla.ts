import * as z from "zod/mini";
import type { Point } from "../point";
import { parseReply } from "../service/reply";
import type { ServiceFault } from "../service/service-error";
import type { Router } from "./router";

const Locations = z.array(z.nullable(z.object({ lat: z.number(), lon: z.number() })));

/** Some versions wrap the list in another. */
const Snapped = z.union([Locations, z.array(Locations)]);

const Reply = z.object({
  sources_to_targets: z.array(z.array(z.object({ time: z.nullable(z.number()) }))),
  sources: Snapped,
  targets: Snapped,
});

const Refusal = z.object({ error_code: z.number() });

const FAULTS = new Map<number | undefined, ServiceFault>([
  [150, "tooBig"],
  [154, "tooFar"],
  // "Unconnected regions" is also the answer to a point with no road near it.
  [170, "badPoint"],
  [171, "badPoint"],
  [430, "tooBig"],
  [441, "badPoint"],
  [442, "badPoint"],
]);

const locations = (points: Point[]): Point[] => points.map(({ lat, lon }) => ({ lat, lon }));

export const valhalla: Router = {
  name: "Valhalla",
  endpoint: /\/sources_to_targets$/,
  maxPairs: 2500,
  // It admits a request by the straight line, but its costmatrix.cc searches half the limit from each end by road.
  searchKm: 400,
  // Sent as plain text: JSON's content type makes a browser ask with OPTIONS first, which Valhalla refuses.
  request: (sources, targets) => ({
    path: "/sources_to_targets",
    // Only the verbose reply says where the points were snapped to.
    body: JSON.stringify({ sources: locations(sources), targets: locations(targets), costing: "auto", verbose: true }),
  }),
  table(body) {
    const reply = parseReply(Reply, body);
    return {
      seconds: reply.sources_to_targets.map((row) => row.map(({ time }) => time)),
      snapped: [...reply.sources, ...reply.targets].flat(),
    };
  },
  faultOf: (body) => FAULTS.get(Refusal.safeParse(body).data?.error_code),
};
