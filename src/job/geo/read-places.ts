import { JOB_TEXTS } from "../../i18n/texts";
import type { WorkbookData } from "../../sheets/grid";
import type { Reading } from "../../sheets/read/reading";
import { placesReading } from "../places-reading";
import { GeoError, type GeoContext } from "./geo-job";

export type Places = Pick<Reading, "tables" | "issues" | "travel" | "furtherPlaces" | "unlistedPlaces">;

export function readPlaces(data: WorkbookData, context: GeoContext): Places {
  const reading = placesReading(data, context);
  if (!reading.tables.customers && !reading.tables.reps)
    throw new GeoError(JOB_TEXTS[context.language].services.noTables);
  return reading;
}
