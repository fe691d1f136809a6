// The verdict in row 6, and the figures below it. Their cells never move, so that formulas may point at them.
import { JOB_TEXTS } from "../../../i18n/texts";
import { realCustomers, visitedCustomers } from "../../../model/account";
import { COLOR, figure, STYLE, styled, text } from "../../layout/cells";
import type { Page } from "../../layout/page";
import type { CellSpec, CellStyle } from "../../sheet-spec";
import type { Verdict } from "../verdict";
import type { View } from "../view";
import { valueLabel } from "./layout";

const BANNER: Record<Verdict["tone"], CellStyle> = {
  good: { fill: "#E2F1E4", color: COLOR.good },
  neutral: { fill: COLOR.band, color: COLOR.brand },
  warning: { fill: "#FFF1CC", color: "#6B4700" },
  bad: { fill: "#FBE4E4", color: COLOR.bad },
};

export function addFigures(page: Page, view: View): void {
  const { result, problem, wording } = view;
  const { plan, faults, locks } = result;
  const words = JOB_TEXTS[view.language].summary;
  const { tone, gap } = view.verdict;
  // Beside the gap's own percentage, one of the driving would look like a contradiction.
  const [headline, ...details] = [view.verdict.headline, ...view.verdict.details].map((sentence) =>
    sentence === gap?.claim ? (gap.claimWithoutShare ?? sentence) : sentence,
  );
  page.band(page.wide([text(headline, { bold: true })]), BANNER[tone]);
  page.pad(6);

  const noMoney = problem.inPoints ? JOB_TEXTS[view.language].points.noMoney : undefined;
  const add = (label: string, cell: CellSpec, note?: string): void => {
    const shown = styled(cell.value === null ? text("–") : cell, { align: "left" });
    const isExplained = cell.value !== null || note === noMoney;
    // A status may need two columns, where a figure must not be merged: formulas point at it.
    const gutter = typeof shown.value === "number" ? text(undefined) : null;
    page.add([text(label, STYLE.note), shown, gutter, text(isExplained ? note : undefined, STYLE.note)], true);
    page.pad(-2);
  };
  const givesUp = !!plan.givenUp?.length;
  const boundNote = givesUp ? words.boundNoteGivenUp : locks.length ? words.boundNoteUnderLocks : words.boundNote;
  const status = faults?.length ? "faulty" : givesUp ? "givenUp" : plan.status;
  const visited = visitedCustomers(problem, plan.tours).length;
  add(
    valueLabel(view),
    view.money(plan.value),
    noMoney ?? (view.account.steering === undefined ? words.valueNote : words.valueNoteSteered),
  );
  add(words.bound, view.money(plan.bound), result.replanned ? JOB_TEXTS[view.language].replan.boundNote : boundNote);
  // Formulas go on reading the share of the bound, also where it is not fit to be shown.
  const isShown = (plan.gap ?? 0) < 1;
  const gapNote = gap && !isShown ? words.gapNoteBeside(gap.figure) : words.gapNote;
  add(words.gap, figure(plan.gap, isShown ? "0.00%" : '"–"'), gapNote);
  add(words.status, text(words.statuses[status]), details.join(" "));
  add(
    words.visited,
    figure(plan.value === null ? null : visited, "#,##0"),
    words.ofAll(wording.number(realCustomers(problem).length)),
  );
}
