import type { Point } from "./projection";
import { passes, type Filter, type Marker, type Scene } from "./scene";
import { toPixel, type View } from "./view";

export type Hit = Marker;

/** In pixels. */
const REACH = 14;
/** How much nearer a place must be to win over one that the filter shows. */
const HANDICAP = 5;

/** The place nearest to a pixel, if any is close. A customer wins over a base at the same spot. */
export function hitTest(scene: Scene, view: View, pixel: Point, filter: Filter = {}): Hit | undefined {
  let best: Hit | undefined;
  let least = REACH;
  for (const marker of [...scene.customers, ...scene.places, ...scene.bases]) {
    const { x, y } = toPixel(view, marker);
    const isDimmed = marker.visits.length > 0 && !marker.visits.some((visit) => passes(filter, visit));
    const distance = Math.hypot(x - pixel.x, y - pixel.y) + (isDimmed ? HANDICAP : 0);
    if (distance < least) [best, least] = [marker, distance];
  }
  return best;
}
