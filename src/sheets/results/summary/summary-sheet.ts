// The first printed page is for the director. The planner's details follow, and the tours come last.
import { JOB_TEXTS } from "../../../i18n/texts";
import type { WeekStep } from "../../history/closed-weeks";
import { COLOR } from "../../layout/cells";
import type { SheetSpec } from "../../sheet-spec";
import type { View } from "../view";
import { addCoverage, addCoverageDetails } from "./coverage-tables";
import { addFigures } from "./figures";
import { addGrid } from "./grid";
import { addHeadlines } from "./headlines";
import { PAGE_HEIGHT, summaryPage } from "./layout";
import { addAlarms, addChanges, addComparison, addInputNotes, addLocks, addSettings } from "./lists";
import { addLoad } from "./load";
import { addLimits, addRepTotals } from "./rep-tables";
import { addWeeks, weeksOf } from "./weeks";

interface Past {
  steps: WeekStep[];
  /** There is no plan now, and the other sheets still show one. */
  hasEarlierPlan?: boolean;
}

export function summarySheet(view: View, { steps, hasEarlierPlan }: Past): SheetSpec {
  const words = JOB_TEXTS[view.language].summary;
  const { plan, skippedRows = [] } = view.result;
  const [page, weeks, hasPlan] = [summaryPage(view), weeksOf(view, steps), plan.value !== null];
  page.heading(words.name, view.subtitle);
  page.pad(12, "below");
  if (hasPlan) addHeadlines(page, view, weeks);
  // The cells below never move.
  else for (let row = 0; row < 3; row++) page.space(1);
  addFigures(page, view);
  if (hasEarlierPlan) page.line(words.earlierPlanStays, { color: COLOR.bad });
  if (skippedRows.length > 0) page.line(words.skippedCount(skippedRows.length), { color: COLOR.bad });
  addAlarms(page, view);
  if (hasPlan) {
    addCoverage(page, view);
    addLoad(page, view);
    addComparison(page, view);
    addWeeks(page, view, weeks);
    addCoverageDetails(page, view);
    addRepTotals(page, view);
    addLimits(page, view);
  }
  addChanges(page, view);
  addLocks(page, view);
  addSettings(page, view);
  addInputNotes(page, view);
  if (hasPlan) addGrid(page, view);
  return {
    ...page.spec(words.name),
    charts: page.charts,
    print: { orientation: "portrait", breaksBefore: page.breaksEvery(PAGE_HEIGHT) },
  };
}
