// The Summary's totals for each rep, which add up to the value, and the limits that the reps keep to.
import { JOB_TEXTS } from "../../../i18n/texts";
import { leading } from "../../../model/fault-text";
import { SLACK } from "../../../model/problem";
import { COLOR, figure, STYLE, text } from "../../layout/cells";
import type { Page } from "../../layout/page";
import type { CellSpec } from "../../sheet-spec";
import { usedLimits } from "../days/limits";
import { repTotals, sum, type RepTotals } from "../days/totals";
import type { View } from "../view";
import { addTable, count, PAGE_HEIGHT, type FigureColumn } from "./layout";

/** One rep, or in the last row all of them. */
type Column = FigureColumn<{ totals: RepTotals[] }>;

const summed = (
  header: string,
  cell: (value: number) => CellSpec,
  of: (totals: RepTotals) => number | undefined,
): Column => ({ header, cell: ({ totals }) => cell(sum(totals, (each) => of(each) ?? 0)) });

function moneyColumns({ language, problem, indexed, account, amount }: View): (Column | false)[] {
  const words = JOB_TEXTS[language].summary;
  const rateOf = ({ rep }: Pick<RepTotals, "rep">): number =>
    indexed.repDay(indexed.reps.get(rep.id)!.place, 1).costPerHour;
  const isSteered = account.steering !== undefined;
  // What has steering in it is no money, so it gets no currency.
  const valued = isSteered ? count : amount;
  return [
    summed(words.margin, amount, ({ margins }) => margins),
    problem.reps.some((rep) => rateOf({ rep }) !== problem.costPerHour) && {
      header: words.costPerHour,
      cell: ({ totals }) => figure(totals.length === 1 ? rateOf(totals[0]) : undefined, "#,##0.00"),
    },
    summed(words.cost, amount, ({ costs }) => costs),
    isSteered && summed(words.steering, count, ({ steering }) => steering),
    summed(
      words.valueShort,
      (value) => valued(value, { bold: true }),
      ({ value }) => value,
    ),
  ];
}

export function addRepTotals(page: Page, view: View): void {
  const words = JOB_TEXTS[view.language].summary;
  const totals = repTotals(view.indexed, view.result.plan.tours);
  page.section(words.reps);
  addTable(page, {
    corner: words.rep,
    rows: totals.map((each) => ({ label: leading(view.wording.rep(each.rep.id)), totals: [each] })),
    total: { label: words.total, totals },
    columns: [
      summed(words.tours, count, ({ tours }) => tours),
      totals.some(({ nights }) => nights > 0) && summed(words.nights, count, ({ nights }) => nights),
      summed(view.timeHeader(words.driving), view.time, ({ driving }) => driving),
      !!view.account.parking && summed(view.timeHeader(words.parking), view.time, ({ parking }) => parking),
      summed(view.timeHeader(words.hours), view.time, ({ hours }) => hours),
      ...(view.problem.inPoints ? [] : moneyColumns(view)),
    ],
  });
}

export function addLimits(page: Page, view: View): void {
  const { problem, wording } = view;
  const words = JOB_TEXTS[view.language].summary;
  const limits = view.reps.flatMap((plan) => usedLimits(problem, plan, wording).map((limit) => ({ ...plan, limit })));
  if (limits.length === 0) return;
  page.section(words.limits);
  const figures = [words.planned, words.atMost].map((header) => text(header, { align: "right" }));
  const addHeader = (): void =>
    page.band([text(words.rep), null, text(words.limit), null, null, null, ...figures], STYLE.header);
  addHeader();
  for (const { rep, limit } of limits) {
    const [label, cell] = limit.unit === "hours" ? [view.timeHeader(limit.label), view.time] : [limit.label, count];
    const shown = [limit.used, limit.most].map((value) => cell(value));
    const style = { ...STYLE.body, ...(limit.used > limit.most + SLACK && { color: COLOR.bad }) };
    const cells = [text(leading(wording.rep(rep.id))), null, text(label), null, null, null, ...shown];
    page.addUnderHeader(PAGE_HEIGHT, addHeader, () => page.band(cells, style));
  }
}
