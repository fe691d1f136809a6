// The cells that turn a rep into a changed one, or add one.
import type { Coordinates, Rep } from "../../model/problem";
import { LOCATION_COLUMNS, type Field } from "../read/catalogue";
import { isError } from "../read/cells";
import { spansText, weekdaysOf, weekdaysText, weekText } from "./hours-text";
import type { TableEditor } from "./table-editor";

const AXES = ["x", "y", "lat", "lon"] as const;

function setPosition(editor: TableEditor, row: number, position: Coordinates, isInOneCell: boolean): void {
  if (isInOneCell && position.lat !== undefined)
    return editor.set(row, "coordinates", `${position.lat}, ${position.lon}`);
  for (const axis of AXES) editor.set(row, axis, position[axis] ?? null);
}

function editHours(editor: TableEditor, row: number, own: Rep, { from, to }: Rep): void {
  const inOneCell = editor.hours(row, "workingHours", "opening");
  if (typeof inOneCell === "object") {
    const week = inOneCell.week.map((spans) => (spans.length ? [{ from, to }] : []));
    return editor.set(row, "workingHours", weekText(week, editor.language, true));
  }
  if (editor.isFilled(row, "dayLength") && !editor.isFilled(row, "to")) {
    editor.set(row, "dayLength", to - from);
    if (from !== own.from) editor.setTime(row, "from", from);
    return;
  }
  // The default hours hold only while the table has no column for either end.
  if (!editor.hasColumn("from") && !editor.hasColumn("to"))
    return editor.set(row, "workingHours", spansText([{ from, to }], true));
  if (from !== own.from) editor.setTime(row, "from", from);
  if (to !== own.to) editor.setTime(row, "to", to);
}

/** `wasDays` are the days that the rep works if the row says nothing new. */
export function editRep(editor: TableEditor, own: Rep, changed: Rep, wasDays: number[]): void {
  const row = editor.rowOf(own.id);
  const differs = (key: keyof Rep): boolean => own[key] !== changed[key];
  if (AXES.some(differs)) setPosition(editor, row, changed, editor.isFilled(row, "coordinates"));
  if (differs("from") || differs("to")) editHours(editor, row, own, changed);
  if (differs("maxDailyHours"))
    editor.setLength(row, "maxDailyHours", changed.maxDailyHours ?? 0, own.maxDailyHours ?? 0);
  for (const field of ["maxTours", "minVisits", "maxVisits", "maxReachHours", "maxTotalHours"] as const) {
    if (differs(field)) editor.set(row, field, changed[field] ?? null);
  }
  if (differs("maxTotalHours")) editor.set(row, "maxWeeklyHours", null);
  if (changed.days && String(changed.days) !== String(wasDays)) {
    editor.set(row, "days", weekdaysText(weekdaysOf(changed.days), editor.language));
  }
  if (changed.overnight && differs("overnight")) {
    editor.set(row, "maxNights", changed.overnight.maxNights);
    if (changed.overnight.cost !== own.overnight?.cost) editor.set(row, "nightCost", changed.overnight.cost);
  }
}

/** Adds a row below the table, with the working rules of the rep `like`. */
export function addRep(editor: TableEditor, rep: Rep, like: string): void {
  const { area, columns } = editor.table;
  const [row, pattern] = [area.row + area.rowCount, editor.rowOf(like)];
  const idField = editor.hasColumn("id") ? "id" : "name";
  const isNumbered = typeof editor.get(pattern, idField).value === "number" && /^\d+$/.test(rep.id);
  editor.set(row, idField, isNumbered ? Number(rep.id) : rep.id);
  setPosition(editor, row, rep, editor.isFilled(pattern, "coordinates"));
  const isPersonal = (field: Field): boolean =>
    field in LOCATION_COLUMNS || ["id", "name", "minVisits"].includes(field);
  for (const { field } of columns) {
    if (!field || isPersonal(field)) continue;
    const { value, format } = editor.get(pattern, field);
    if (!isError(value)) editor.set(row, field, value as string | number | boolean | null, format ?? undefined);
  }
}
