import { JOB_TEXTS } from "../../i18n/texts";
import { findRoadSheet } from "../../sheets/geo/road-changes";
import type { WorkbookData } from "../../sheets/grid";
import { readInput } from "../../sheets/read/read-input";
import type { Reading } from "../../sheets/read/reading";
import { GeoError, type GeoContext } from "./geo-job";

export type Places = Pick<Reading, "tables" | "issues" | "travel" | "furtherPlaces" | "unlistedPlaces">;

/** Leaves out the fetched times: they are slow to read, and where they are out of date that is no error here. */
export function readPlaces(data: WorkbookData, { language, settings }: GeoContext): Places {
  const roads = findRoadSheet(data);
  const grids = data.grids.filter((grid) => grid !== roads);
  const reading = readInput({ ...data, grids }, { language, settings, placesOnly: true });
  if (!reading.tables.customers && !reading.tables.reps) throw new GeoError(JOB_TEXTS[language].services.noTables);
  return reading;
}
