import { findRoadSheet } from "../sheets/geo/road-changes";
import type { WorkbookData } from "../sheets/grid";
import { readInput } from "../sheets/read/read-input";
import type { Reading, ReadOptions } from "../sheets/read/reading";

/** Leaves out the fetched times: they are slow to read, and where they are out of date that is no error here. */
export function placesReading(
  data: WorkbookData,
  { language, settings }: Pick<ReadOptions, "language" | "settings">,
): Reading {
  const roads = findRoadSheet(data);
  const grids = data.grids.filter((grid) => grid !== roads);
  return readInput({ ...data, grids }, { language, settings, placesOnly: true });
}
