import type { RoadFetch } from "../../geo/roads/road-fetch";
import { formatFor } from "../../i18n/format";
import type { Language } from "../../i18n/language";
import { JOB_TEXTS } from "../../i18n/texts";
import type { PlaceRow } from "../../sheets/read/reading";
import { findingAt } from "./finding";
import type { Finding } from "./geo-job";
import type { RoadNetwork } from "./road-network";

/** A shorter way to the road is a car park or a postcode's centre in a field. */
const NOTABLE_SNAP_KM = 1;

/** Names the places that got no times (faults), and those whose times deserve a look (warnings). */
export function roadFindings(
  rows: PlaceRow[],
  { places }: RoadNetwork,
  fetch: RoadFetch,
  language: Language,
): Record<"faults" | "warnings", Finding[]> {
  const [text, format] = [JOB_TEXTS[language].roads, formatFor(language)];
  const faults = rows.filter(({ lat }) => lat === undefined).map((row) => findingAt(row, text.noPosition));
  const warnings: Finding[] = [];
  for (const { row, point } of places) {
    const km = fetch.snappedKm.get(point) ?? 0;
    const drives = [...fetch.times[point].values()];
    const isCutOff = drives.length > 1 && drives.filter((hours) => hours === null).length > drives.length / 2;
    if (fetch.isOffRoad(point))
      faults.push(findingAt(row, text.offRoad(km < Infinity ? format.number(km, 1) : undefined)));
    else if (km > NOTABLE_SNAP_KM) warnings.push(findingAt(row, text.snapped(format.number(km, 1))));
    else if (isCutOff) warnings.push(findingAt(row, text.cutOff));
  }
  return { faults, warnings };
}
