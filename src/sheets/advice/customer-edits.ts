// The cells that turn a customer into a changed one. Several columns can limit a window, and each is widened where it must be.
import type { Customer, Span, TimeWindow } from "../../model/problem";
import { leastVisits, mostVisits } from "../../model/rules";
import { WEEKDAY_FIELDS, type Field } from "../read/catalogue";
import { union } from "../read/values/spans";
import { WEEK } from "../read/values/words";
import type { TableEditor } from "../table-editor";
import { spansText, weekdaysOf, weekText } from "./hours-text";

/** Opening hours end with the visit, and windows with its start: `length` tells which. */
function widenText(
  editor: TableEditor,
  row: number,
  field: Field,
  wider: TimeWindow[],
  length: number,
  weekday?: number,
): void {
  const { hasClockTimes, language } = editor;
  const style = field !== "windows" ? "opening" : hasClockTimes ? "windows" : "decimalWindows";
  const hours = editor.hours(row, field, style);
  if (typeof hours !== "object") return;
  const askedOn = (day: number): Span[] =>
    wider
      .filter(({ days }) => !days || weekdaysOf(days).includes(day))
      .map(({ from, to }) => ({ from, to: to + length }));
  const week = WEEK.map((day) => (hours.week[day - 1].length ? union([...hours.week[day - 1], ...askedOn(day)]) : []));
  const write = (spans: Span[][]): string =>
    weekday ? spansText(spans[weekday - 1], true) : weekText(spans, language, hasClockTimes || style === "opening");
  if (write(week) !== write(hours.week)) editor.set(row, field, write(week));
}

function editWindows(
  editor: TableEditor,
  row: number,
  own: TimeWindow[],
  windows: TimeWindow[],
  duration: number,
): void {
  const first = (list: TimeWindow[]): number => Math.min(...list.map(({ from }) => from));
  const last = (list: TimeWindow[]): number => Math.max(...list.map(({ to }) => to));
  const moveEnd = (field: Field, hours: number): void => {
    if (editor.isFilled(row, field)) editor.setTime(row, field, hours);
  };
  if (first(windows) < first(own)) for (const field of ["earliest", "opens"] as const) moveEnd(field, first(windows));
  if (last(windows) > last(own)) {
    moveEnd("latest", last(windows));
    moveEnd("closes", last(windows) + duration);
  }
  const wider = windows.filter(({ from, to }, k) => from !== own[k].from || to !== own[k].to);
  widenText(editor, row, "windows", wider, 0);
  widenText(editor, row, "openingHours", wider, duration);
  WEEKDAY_FIELDS.forEach((field, k) => widenText(editor, row, field, wider, duration, k + 1));
}

export function editCustomer(editor: TableEditor, own: Customer, changed: Customer): void {
  const row = editor.rowOf(own.id);
  if (own.windows && changed.windows && own.windows !== changed.windows)
    editWindows(editor, row, own.windows, changed.windows, own.duration);
  if (leastVisits(changed) === leastVisits(own)) return;
  editor.set(row, "mustVisit", null);
  editor.set(row, "minVisits", null);
  // The most visits follow the least unless they are given.
  if (mostVisits(changed) > 1) editor.set(row, "maxVisits", mostVisits(changed));
}
