// How each rep's hours are spent, as a chart and a table.
import { JOB_TEXTS } from "../../../i18n/texts";
import { leading } from "../../../model/fault-text";
import { figure } from "../../layout/cells";
import type { Page } from "../../layout/page";
import type { CellSpec } from "../../sheet-spec";
import { hoursInPlan } from "../coverage/coverage";
import { coverageText } from "../coverage/coverage-text";
import { sum } from "../days/totals";
import { busyHours, toursOf, workOf, type Work } from "../days/work";
import type { View } from "../view";
import { addTable, areaFrom, count, FIRST_FIGURE, hours, TINT, type Labelled } from "./layout";

/** Up to here, each rep gets a lying bar. A larger team's bars stand, so that the chart keeps to the first page. */
const MOST_LYING = 8;
/** Beyond this, the bars cannot all be named, and the table would not stay on one page. */
const MOST_CHARTED = 30;
/** In percent: where each band of loads begins. */
const BANDS = [90, 80, 70, 50, 0];
const MOST_NAMED = 3;
/** In points. */
const CHART_HEIGHT = { frame: 50, bar: 16, upright: 210 };

interface Load extends Work {
  /** The working hours without absences, breaks and meetings. */
  available: number;
  free: number;
}

export const loadOf = (load: Work & Pick<Load, "available">): CellSpec =>
  figure(load.available > 0 ? busyHours(load) / load.available : null, "0%");

export function loadsOf({ reps, indexed, odometer, wording }: View): Labelled<Load>[] {
  return reps.map((plan, place) => {
    const [work, available] = [workOf(toursOf([plan]), odometer), hoursInPlan(indexed, place)];
    const free = Math.max(0, available - busyHours(work));
    return { ...work, available, free, label: leading(wording.rep(plan.rep.id)) };
  });
}

/** A crowded chart has no room for every name. */
function extremesText(rows: Labelled<Load>[], { language, wording }: View): string {
  const ranked = rows
    .flatMap((row) => (row.available > 0 ? { label: row.label, share: busyHours(row) / row.available } : []))
    .sort((a, b) => b.share - a.share)
    .map(({ label, share }) => `${label} (${wording.percent(Math.round(100 * share) / 100)})`);
  const named = Math.min(MOST_NAMED, Math.floor(ranked.length / 2));
  if (named === 0) return "";
  return JOB_TEXTS[language].summary.extremes(
    wording.list(ranked.slice(0, named)),
    wording.list(ranked.slice(-named).reverse()),
  );
}

/** For a large team: how many reps have which load. */
function addSpread(page: Page, { language, wording }: View, rows: Load[]): void {
  const words = JOB_TEXTS[language].summary;
  const bands = rows.flatMap((row) =>
    row.available > 0 ? BANDS.findIndex((least) => Math.round((100 * busyHours(row)) / row.available) >= least) : [],
  );
  page.space(4);
  const top = page.rowCount;
  const plotted = addTable<{ reps: number }>(page, {
    corner: words.load,
    columns: [{ header: words.repCount, cell: ({ reps }) => count(reps), color: TINT.dark }],
    rows: BANDS.map((least, band) => ({
      label:
        band === 0
          ? words.loadFrom(wording.percent(least / 100))
          : `${least}–${wording.percent((BANDS[band - 1] - 1) / 100)}`,
      reps: bands.filter((each) => each === band).length,
    })),
  });
  page.space(CHART_HEIGHT.frame);
  page.chart({ ...plotted, area: areaFrom(page, top, FIRST_FIGURE + 2), description: words.loads });
}

export function addLoad(page: Page, view: View): void {
  const words = JOB_TEXTS[view.language].summary;
  const rows = loadsOf(view);
  if (rows.length === 0) return;
  const total = {
    ...workOf(toursOf(view.reps), view.odometer),
    available: sum(rows, ({ available }) => available),
    free: sum(rows, ({ free }) => free),
    label: words.total,
  };
  const isUpright = rows.length > MOST_LYING;
  page.section(words.loads);
  const [, ...capacity] = view.coverage ? coverageText(view.coverage, view.wording) : [];
  if (capacity.length > 0) page.line(capacity.join(" "));
  if (isUpright) page.line(extremesText(rows, view));
  const isCharted = rows.length <= MOST_CHARTED;
  if (isCharted) page.space(isUpright ? CHART_HEIGHT.upright : CHART_HEIGHT.frame + CHART_HEIGHT.bar * rows.length);
  else addSpread(page, view, rows);
  const area = areaFrom(page, page.rowCount - 1);
  const tint = (color: string): string | undefined => (isCharted ? color : undefined);
  page.allowBreak();
  const plotted = addTable<Load>(page, {
    corner: words.rep,
    rows,
    total,
    columns: [
      { header: words.visits, cell: ({ visits }) => count(visits) },
      !view.problem.inPoints && { header: words.netMargin, cell: ({ money }) => view.amount(money) },
      !!view.odometer && { header: view.odometer.header, cell: ({ distance }) => count(distance) },
      { header: words.visitingHours, cell: ({ visiting }) => hours(visiting), color: tint(TINT.dark) },
      { header: words.drivingHours, cell: ({ driving }) => hours(driving), color: tint(TINT.medium) },
      { header: words.otherHours, cell: ({ other }) => hours(other), color: tint(TINT.amber) },
      { header: words.freeHours, cell: ({ free }) => hours(free), color: tint(TINT.pale) },
      { header: words.load, cell: loadOf },
    ],
  });
  if (isCharted) page.chart({ ...plotted, area, isUpright, description: words.loads });
}
