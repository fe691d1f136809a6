// The errors of a reading that a set-up can remove.
import type { CustomerField } from "../read/catalogue";
import type { Issue, Reading } from "../read/reading";

export const isAboutPosition = ({ code }: Pick<Issue, "code">): boolean =>
  code === "noCoordinates" || code === "noPosition";

/** Whether some customers, or all of them, have nothing for the field. */
export function lacks({ issues }: Reading, field: CustomerField, among = ["missingColumn", "emptyCell"]): boolean {
  return issues.some(
    ({ code, column }) => among.includes(code) && column?.table === "customers" && column.field === field,
  );
}

export const canLocate = ({ issues, tables }: Reading): boolean =>
  issues.some(isAboutPosition) && Object.values(tables).some(({ rows }) => rows.some(({ address }) => address));

export const needsSetup = (reading: Reading): boolean =>
  canLocate(reading) ||
  (["profit", "duration", "marginShare"] as const).some((field) => lacks(reading, field, ["missingColumn"]));
