// The Summary's totals for each rep, and its grid of reps and days.
import { JOB_TEXTS } from "../../../i18n/texts";
import { leading } from "../../../model/fault-text";
import type { Rep } from "../../../model/problem";
import { allDays, worksOn } from "../../../model/rules";
import type { CellSpec } from "../../sheet-spec";
import { COLOR, figure, STYLE, text } from "../cells";
import type { TourLegs } from "../legs";
import type { Page } from "../page";
import { textWidth } from "../text-size";
import { repTotals, sum, type RepTotals } from "../totals";
import type { View } from "../view";

type Figure = Exclude<keyof RepTotals, "rep">;

/** Those that this plan has a use for. */
export function totalsColumns(view: View): [Figure, string, (value: number) => CellSpec][] {
  const words = JOB_TEXTS[view.language].summary;
  const count = (value: number): CellSpec => figure(value, "#,##0");
  const all: [Figure, string, (value: number) => CellSpec][] = [
    ["tours", words.tours, count],
    ["visits", words.visits, count],
    ["nights", words.nights, count],
    ["driving", view.timeHeader(words.driving), view.time],
    ["hours", view.timeHeader(words.hours), view.time],
    ["margins", words.margin, view.money],
    ["costs", words.cost, view.money],
    ["steering", words.steering, view.money],
    ["value", words.value, (value) => view.money(value, { bold: true })],
  ];
  const hasNights = view.result.plan.tours.some((tour) => tour.staysOver);
  return all.filter(([key]) => (key !== "nights" || hasNights) && (key !== "steering" || key in view.account));
}

export function addRepTotals(page: Page, view: View): void {
  const words = JOB_TEXTS[view.language].summary;
  const [totals, columns] = [repTotals(view.indexed, view.result.plan.tours), totalsColumns(view)];
  page.section(words.reps);
  page.band([text(words.rep), ...columns.map(([, header]) => text(header, { align: "right" }))], STYLE.header);
  for (const row of totals)
    page.band(
      [text(leading(view.wording.rep(row.rep.id))), ...columns.map(([key, , cell]) => cell(row[key] ?? 0))],
      STYLE.body,
    );
  page.band(
    [text(words.total), ...columns.map(([key, , cell]) => cell(sum(totals, (row) => row[key] ?? 0)))],
    STYLE.total,
  );
}

/** Narrower than a column, so that the tours of two days do not run into each other. */
const STOPS_WIDTH = 13.5;

function stopLines(ids: string[]): string[] {
  const separator = ids.some((id) => /\s/.test(id)) ? "; " : " ";
  const lines: string[] = [];
  for (const id of ids) {
    const longer = lines.at(-1) + separator + id;
    if (lines.length > 0 && textWidth(longer) <= STOPS_WIDTH) lines[lines.length - 1] = longer;
    else lines.push(id);
  }
  return lines;
}

function stopsCell(view: View, rep: Rep, day: number, legs: TourLegs | undefined): CellSpec {
  const words = JOB_TEXTS[view.language].summary;
  const aside = { ...STYLE.note, italic: true, align: "center" } as const;
  if (!legs) return text(worksOn(rep, day) ? "–" : words.dayOff, aside);
  const ids = legs.tour.stops.map(({ customer }) => customer);
  if (ids.length === 0) return text(words.driveHome, aside);
  const lines = [...stopLines(ids), ...(legs.tour.staysOver ? [`(${words.nightAway})`] : [])];
  return text(lines.join("\n"), { align: "center", wrap: true });
}

function addWeek(page: Page, view: View, days: number[]): void {
  const words = JOB_TEXTS[view.language].summary;
  const dayName = view.problem.days > 7 ? view.wording.shortDay : view.wording.day;
  const centred = { align: "center" } as const;
  const tourOn = (tours: TourLegs[], day: number): TourLegs | undefined => tours.find(({ tour }) => tour.day === day);
  page.band([text(words.rep), ...days.map((day) => text(dayName(day), centred))], STYLE.header);
  for (const { rep, tours } of view.reps) {
    const stops = days.map((day) => stopsCell(view, rep, day, tourOn(tours, day)));
    page.band([text(leading(view.wording.rep(rep.id))), ...stops], { verticalAlign: "top" });
    const values = days.map((day) => view.money(tourOn(tours, day)?.tour.value, centred));
    page.band([text(undefined), ...values], { ...STYLE.body, color: COLOR.brand, bold: true });
  }
  const totalOn = (day: number): number => sum(view.reps, ({ tours }) => tourOn(tours, day)?.tour.value ?? 0);
  page.band([text(words.total), ...days.map((day) => view.money(totalOn(day), centred))], STYLE.total);
}

/** Reps run down the page, since there may be hundreds. Each week is a block of its own. */
export function addGrid(page: Page, view: View): void {
  const { problem, result } = view;
  const words = JOB_TEXTS[view.language].summary;
  const days = allDays(problem).filter(
    (day) => problem.reps.some((rep) => worksOn(rep, day)) || result.plan.tours.some((tour) => tour.day === day),
  );
  page.section(words.grid);
  page.line(words.gridNote, STYLE.note);
  const weekOf = (day: number): number => Math.ceil(day / 7);
  [...new Set(days.map(weekOf))].forEach((week, index) => {
    if (index > 0) page.space();
    addWeek(
      page,
      view,
      days.filter((day) => weekOf(day) === week),
    );
  });
}
