// The cells that turn a rep into a changed one, or add one.
import type { Coordinates, Rep, Span } from "../../model/problem";
import { LOCATION_COLUMNS, WEEKDAY_FIELDS, type Field } from "../read/catalogue";
import { isError } from "../read/cells";
import type { TableEditor } from "../table-editor";
import { spansText, weekdaysOf, weekdaysText, weekText } from "./hours-text";

const AXES = ["x", "y", "lat", "lon"] as const;
/** A new rep takes these from no one, nor the base's columns. */
const PERSONAL: Field[] = [
  "id",
  "name",
  "minVisits",
  ...(["start", "end"] as const).flatMap((end) =>
    (["Place", "Lat", "Lon", "X", "Y"] as const).map((key) => `${end}${key}` as const),
  ),
];

function setPosition(editor: TableEditor, row: number, position: Coordinates, isInOneCell: boolean): void {
  if (isInOneCell && position.lat !== undefined)
    return editor.set(row, "coordinates", `${position.lat}, ${position.lon}`);
  for (const axis of AXES) editor.set(row, axis, position[axis] ?? null);
}

/** Widens the days of a cell of hours that are as long as `own`, and tells whether it has any. */
function widenHours(editor: TableEditor, row: number, field: Field, own: Span, wider: Span, weekday?: number): boolean {
  const hours = editor.hours(row, field, "opening");
  if (typeof hours !== "object") return false;
  const isUsual = (spans: Span[]): boolean => spans[0]?.from === own.from && Math.min(24, spans.at(-1)!.to) === own.to;
  if (!(weekday ? [hours.week[weekday - 1]] : hours.week).some(isUsual)) return false;
  const widened = (spans: Span[]): Span[] =>
    spans.map(({ from, to }, k) => ({ from: k === 0 ? wider.from : from, to: k === spans.length - 1 ? wider.to : to }));
  const week = hours.week.map((spans) => (isUsual(spans) ? widened(spans) : spans));
  editor.set(row, field, weekday ? spansText(week[weekday - 1], true) : weekText(week, editor.language, true));
  return true;
}

function editHours(editor: TableEditor, row: number, own: Span, { from, to }: Span): void {
  const byWeekday = WEEKDAY_FIELDS.map((field, k) => widenHours(editor, row, field, own, { from, to }, k + 1));
  if (widenHours(editor, row, "workingHours", own, { from, to })) return;
  const hasGeneral = (["from", "to", "dayLength"] as const).some((field) => editor.isFilled(row, field));
  if (byWeekday.includes(true) && !hasGeneral) return;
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

/** `days` are the plan's days on which the rep is to work as a rule. */
export function editDays(editor: TableEditor, id: string, days: number[]): void {
  editor.set(editor.rowOf(id), "days", weekdaysText(weekdaysOf(days), editor.language));
}

export function editRep(editor: TableEditor, own: Rep, changed: Rep): void {
  const row = editor.rowOf(own.id);
  const differs = (key: keyof Rep): boolean => own[key] !== changed[key];
  if (AXES.some(differs)) setPosition(editor, row, changed, editor.isFilled(row, "coordinates"));
  if (differs("from") || differs("to")) editHours(editor, row, own, changed);
  if (differs("maxDailyHours"))
    editor.setLength(row, "maxDailyHours", changed.maxDailyHours ?? 0, own.maxDailyHours ?? 0);
  for (const field of [
    "maxTours",
    "minVisits",
    "maxVisits",
    "maxDailyVisits",
    "maxReachHours",
    "maxTotalHours",
  ] as const) {
    if (differs(field)) editor.set(row, field, changed[field] ?? null);
  }
  // In a plan of one week, the weekly limit is read as the total one.
  if (own.hourLimits ? !changed.hourLimits : differs("maxTotalHours")) editor.set(row, "maxWeeklyHours", null);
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
  const isPersonal = (field: Field): boolean => field in LOCATION_COLUMNS || PERSONAL.includes(field);
  for (const { field } of columns) {
    if (!field || isPersonal(field)) continue;
    const { value, format } = editor.get(pattern, field);
    if (!isError(value)) editor.set(row, field, value as string | number | boolean | null, format ?? undefined);
  }
}
