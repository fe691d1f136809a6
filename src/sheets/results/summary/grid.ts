// The team's week as on a wall planner: each rep's days side by side, with the customers by name.
import { JOB_TEXTS, TEXTS } from "../../../i18n/texts";
import { realCustomers } from "../../../model/account";
import { leading } from "../../../model/fault-text";
import { COLOR, STYLE, styled, text } from "../../layout/cells";
import type { Page } from "../../layout/page";
import { shortened, textWidth } from "../../layout/text-size";
import type { CellSpec } from "../../sheet-spec";
import { stopsOf } from "../days/legs";
import { isEventful, placeName, type PlannedDay } from "../days/rep-plans";
import { sum } from "../days/totals";
import { workOf } from "../days/work";
import { hasNames, type View } from "../view";
import { paired, PAIRS } from "./layout";

/** Between two days, in characters. */
const GAP = 0.5;
const ASIDE = { ...STYLE.note, italic: true };

/** Ids are short, so several share a line. */
function idLines(ids: string[], width: number): string[] {
  const separator = ids.some((id) => /\s/.test(id)) ? "; " : " ";
  const lines: string[] = [];
  for (const id of ids) {
    const longer = lines.at(-1) + separator + id;
    if (lines.length > 0 && textWidth(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(id);
  }
  return lines;
}

function linesOf(
  view: View,
  { repDay, legs, absence, pauses }: PlannedDay,
  width: number,
  isNamed: boolean,
): CellSpec[] {
  const words = JOB_TEXTS[view.language].summary;
  const aside = (line: string): CellSpec => text(shortened(line, width), ASIDE);
  if (!legs && pauses.length > 0)
    return pauses.map((pause) => aside(`${view.wording.time(pause.from)} ${pause.name ?? ""}`));
  if (!legs) return [aside(repDay.works ? "–" : (absence ?? words.dayOff))];
  const stops = stopsOf(legs).map(({ customer }) => customer);
  if (stops.length === 0) return [aside(legs.end ? words.driveTo(placeName(legs.end)) : words.driveHome)];
  const labels = stops.map((stop) => (stop.meeting ? `(${placeName(stop)})` : placeName(stop)));
  const lines = isNamed ? labels : idLines(labels, width);
  return [
    ...lines.map((line) => text(shortened(line, width))),
    ...(legs.tour.staysOver ? [aside(words.nightAway)] : []),
  ];
}

function addDays(page: Page, view: View, days: PlannedDay[], isNamed: boolean): void {
  const { problem } = view;
  const heads = days.flatMap(({ day, legs }) => [
    text(TEXTS[view.language].format.weekdays[(day - 1) % 7], { bold: true, color: COLOR.brand }),
    styled(
      problem.inPoints
        ? view.time(legs && sum(legs.legs, ({ drive }) => drive))
        : view.amount(legs && workOf([legs]).money),
      { ...STYLE.note, align: "center" },
    ),
  ]);
  page.band(heads, { fill: COLOR.band });
  const columns = days.map((day, at) =>
    linesOf(view, day, page.widths[2 * at] + page.widths[2 * at + 1] - GAP, isNamed),
  );
  for (let line = 0; columns.some((lines) => line < lines.length); line++) {
    page.add(paired(columns.map((lines) => lines[line] ?? text(undefined))));
    page.pad(-3);
  }
}

/** Reps run down the page, since there may be hundreds. A weekend gets a row of days of its own. */
export function addGrid(page: Page, view: View): void {
  const { problem, language, wording } = view;
  const words = JOB_TEXTS[language].summary;
  const isNamed = hasNames(realCustomers(problem));
  const weekCount = Math.ceil(problem.days / 7);
  page.section(words.grid);
  page.line((problem.inPoints ? JOB_TEXTS[language].points : words).gridNote, STYLE.note);
  for (let week = 0; week < weekCount; week++)
    for (const [place, plan] of view.reps.entries()) {
      const days = plan.days.slice(7 * week, 7 * week + 7);
      const name = leading(wording.rep(plan.rep.id));
      if (week + place > 0) page.allowBreak();
      page.space(6);
      page.line(weekCount > 1 ? `${name} · ${words.weekNumber(week + 1)}` : name, { bold: true });
      addDays(page, view, days.slice(0, PAIRS), isNamed);
      const weekend = days.slice(PAIRS).filter((day) => day.repDay.works || isEventful(day));
      if (weekend.length > 0) addDays(page, view, weekend, isNamed);
    }
}
