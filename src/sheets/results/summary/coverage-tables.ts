// The Summary's coverage: how the customers stand by class and by rep, and who is left out.
import { JOB_TEXTS } from "../../../i18n/texts";
import { realCustomers, visitedCustomers } from "../../../model/account";
import { leading } from "../../../model/fault-text";
import { COLOR, STYLE, text } from "../../layout/cells";
import type { Page } from "../../layout/page";
import type { CoverageRow } from "../coverage/coverage";
import { coverageText, labelledRows, lacksHours, overdueLeftOut } from "../coverage/coverage-text";
import type { View } from "../view";
import { addTable, areaFrom, count, FIRST_FIGURE, hours, TINT, type FigureColumn, type Labelled } from "./layout";

const MOST_NAMED = 4;
const MOST_SKIPPED = 15;
/** The least, in points. */
const CHART_HEIGHT = 115;

const RED = { color: COLOR.bad };

function standingColumns({ language }: View): FigureColumn<CoverageRow>[] {
  const say = JOB_TEXTS[language].coverage;
  return [
    { header: say.onRhythm, cell: ({ onRhythm }) => count(onRhythm), color: TINT.dark },
    { header: say.due, cell: ({ due }) => count(due), color: TINT.amber },
    { header: say.overdue, cell: ({ overdue }) => count(overdue, overdue > 0 ? RED : undefined), color: TINT.red },
  ];
}

/** With its chart to the right. Without classes, the total is the only bar. */
function addByClass<Item>(
  page: Page,
  view: View,
  columns: FigureColumn<Item>[],
  rows: Labelled<Item>[],
  total: Item,
): void {
  const { coverage: say, summary: words } = JOB_TEXTS[view.language];
  page.space(4);
  const top = page.rowCount;
  const plotted = addTable(
    page,
    rows.length > 0
      ? { corner: say.class, columns, rows, total: { ...total, label: words.total } }
      : { columns, rows: [{ ...total, label: say.everyone }] },
  );
  page.space(Math.max(4, (rows.length > 1 ? 1 : 0.7) * CHART_HEIGHT - page.heightFrom(top)));
  page.chart({ ...plotted, area: areaFrom(page, top, FIRST_FIGURE + columns.length + 1), description: say.title });
}

/** Where there are no rhythms to keep, a class is covered as far as it is visited. */
function addVisitedByClass(page: Page, view: View, visited: Set<string>): void {
  const { coverage: say, summary: words } = JOB_TEXTS[view.language];
  const tally = (ids: string[]): { all: number; seen: number } => ({
    all: ids.length,
    seen: ids.filter((id) => visited.has(id)).length,
  });
  const ids = realCustomers(view.problem).map(({ id }) => id);
  const classed = new Set(view.classes!.flatMap(({ customers }) => customers));
  const groups = [...view.classes!, { label: say.noClass, customers: ids.filter((id) => !classed.has(id)) }];
  addByClass<ReturnType<typeof tally>>(
    page,
    view,
    [
      { header: say.customers, cell: ({ all }) => count(all) },
      { header: words.visited, cell: ({ seen }) => count(seen), color: TINT.dark },
      { header: say.notVisited, cell: ({ all, seen }) => count(all - seen), color: TINT.pale },
    ],
    groups.map(({ label, customers }) => ({ label, ...tally(customers) })).filter(({ all }) => all > 0),
    tally(ids),
  );
}

/** Names those whose absence from the plan matters most. */
function leftOutText(view: View, visited: Set<string>): string | undefined {
  const { coverage, problem, wording } = view;
  const say = JOB_TEXTS[view.language].coverage;
  const ids = coverage
    ? overdueLeftOut(view).map(({ customer }) => customer)
    : realCustomers(problem)
        .filter(({ id }) => !visited.has(id))
        .sort((a, b) => b.profit - a.profit)
        .map(({ id }) => id);
  if (ids.length === 0) return undefined;
  const isRanked = new Set(realCustomers(problem).map(({ profit }) => profit)).size > 1;
  return say.leftOut[coverage ? "overdue" : isRanked ? "byWorth" : "alike"](
    wording.list(ids.map(wording.customer), { most: MOST_NAMED }),
  );
}

export function addCoverage(page: Page, view: View): void {
  const { coverage, wording } = view;
  const visited = new Set(visitedCustomers(view.problem, view.result.plan.tours).map(({ id }) => id));
  const leftOut = leftOutText(view, visited);
  if (!coverage && !view.classes?.length && !leftOut) return;
  page.section(JOB_TEXTS[view.language].coverage.title);
  if (coverage) {
    page.line(coverageText(coverage, wording)[0]);
    addByClass(page, view, standingColumns(view), labelledRows(coverage, wording).byClass, coverage.total);
  } else if (view.classes?.length) addVisitedByClass(page, view, visited);
  if (leftOut) page.line(leftOut);
}

export function addCoverageDetails(page: Page, view: View): void {
  const { coverage, wording } = view;
  if (!coverage) return;
  const { coverage: say, summary: words } = JOB_TEXTS[view.language];
  const { byClass, byRep } = labelledRows(coverage, wording);
  page.section(say.hoursTitle);
  addTable<CoverageRow>(page, {
    corner: byRep.length > 0 ? say.rep : say.class,
    rows: byRep.length > 0 ? byRep : byClass,
    total: { ...coverage.total, label: words.total },
    columns: [
      { header: say.customers, cell: ({ customers }) => count(customers) },
      ...standingColumns(view).map(({ header, cell }) => ({ header, cell })),
      { header: say.hoursNeeded, cell: (row) => hours(row.hoursNeeded, lacksHours(row) ? RED : undefined) },
      { header: say.hoursAvailable, cell: ({ hoursAvailable }) => hours(hoursAvailable) },
    ],
  });
  page.line(say.method, STYLE.note);

  const skipped = overdueLeftOut(view);
  if (skipped.length === 0) return;
  page.section(say.skipped, RED);
  for (const { customer, text: reason } of skipped.slice(0, MOST_SKIPPED))
    page.band(page.wide([text(leading(wording.customer(customer))), null, null, text(reason)]), STYLE.body);
  if (skipped.length > MOST_SKIPPED) page.line(words.more(wording.number(skipped.length - MOST_SKIPPED)), STYLE.note);
}
