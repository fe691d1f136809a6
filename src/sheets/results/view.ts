// What every result sheet is drawn from, worked out once.
import { JOB_TEXTS } from "../../i18n/texts";
import { accountOf, type Account } from "../../model/account";
import { wordingFor, type Wording } from "../../model/fault-text";
import { indexProblem, type IndexedProblem } from "../../model/indexed";
import type { Place } from "../../model/problem";
import { COLOR, figure, text } from "../layout/cells";
import { currencyFormat } from "../read/currency";
import type { CellSpec, CellStyle } from "../sheet-spec";
import { dateText, localTimeText, momentOf } from "../dates";
import { odometerOf, type Odometer } from "./days/distance";
import { repPlans, type RepPlan } from "./days/rep-plans";
import type { PlanResult, ResultContext } from "./result";
import { verdictOf, type Verdict } from "./verdict";

export interface View extends ResultContext {
  result: PlanResult;
  indexed: IndexedProblem;
  wording: Wording;
  verdict: Verdict;
  account: Account;
  reps: RepPlan[];
  odometer?: Odometer;
  /** Which week, and when it was planned. */
  subtitle: string;
  /** For every sheet of a plan that breaks rules or gives demands up. */
  alarm?: CellSpec;
  /** A time of day or a length of time, given in hours. */
  time(hours: number | undefined, style?: CellStyle): CellSpec;
  /** Empty in a plan without money. */
  money(amount: number | null | undefined, style?: CellStyle): CellSpec;
  /** The same, rounded and with the workbook's currency. */
  amount(amount: number | undefined, style?: CellStyle): CellSpec;
  /** Adds the unit to a header where times are plain hours. */
  timeHeader(header: string): string;
}

export const HOURS_SUFFIX = " (h)";

/** Excel cuts seconds off where our texts round them, so cells hold whole minutes. */
export const toMinute = (hours: number): number => Math.round(hours * 60) / 60;

export const hasNames = (places: Place[]): boolean => places.some(({ id, name }) => !!name && name !== id);

const isWhole = (amount: number): boolean => Math.abs(amount - Math.round(amount)) < 0.005;

export function viewOf(result: PlanResult, context: ResultContext): View {
  const { problem, language } = context;
  const { plan, weekOf, madeAt } = result;
  const words = JOB_TEXTS[language].results;
  const indexed = indexProblem(problem);
  const wording = wordingFor(problem, language, context.clock, context.origins);
  const amounts = [
    plan.bound ?? 0,
    ...plan.tours.map((tour) => tour.value),
    ...problem.customers.flatMap(({ profit, adjustments = [] }) => [
      profit,
      ...adjustments.map(({ amount }) => amount),
    ]),
  ];
  const moneyFormat = amounts.every(isWhole) ? "#,##0" : "#,##0.00";
  const made = (result.faults ? words.checkedAt : words.plannedAt)(localTimeText(madeAt, language));
  const verdict = verdictOf(result, problem, wording);
  const isFlawed = !!(result.faults?.length || plan.givenUp?.length);
  return {
    ...context,
    result,
    indexed,
    wording,
    verdict,
    account: accountOf(indexed, plan.tours),
    reps: repPlans(indexed, plan.tours, wording),
    odometer: odometerOf(context),
    subtitle: weekOf
      ? `${words.weekOf(dateText(momentOf(weekOf, 1), language), Math.ceil(problem.days / 7))} · ${made}`
      : made,
    alarm: isFlawed ? text(verdict.headline, { bold: true, color: COLOR.bad }) : undefined,
    time: (hours, style) =>
      wording.clock ? figure(hours && toMinute(hours) / 24, "[h]:mm", style) : figure(hours, "0.00", style),
    money: (amount, style) => figure(problem.inPoints ? null : amount, moneyFormat, style),
    amount: (amount, style) =>
      figure(problem.inPoints ? null : amount, currencyFormat(context.currency, language), style),
    timeHeader: (header) => (wording.clock ? header : header + HOURS_SUFFIX),
  };
}
