// What every result sheet is drawn from, worked out once.
import { JOB_TEXTS } from "../../i18n/texts";
import { wordingFor, type Wording } from "../../model/fault-text";
import { indexProblem, type IndexedProblem } from "../../model/indexed";
import type { Place, Rep } from "../../model/problem";
import type { CellSpec, CellStyle } from "../sheet-spec";
import { COLOR, figure, text } from "./cells";
import { dateText, localTimeText, momentOf } from "./dates";
import { legsByRep, type TourLegs } from "./legs";
import type { PlanResult, ResultContext } from "./result";
import { verdictOf } from "./verdict";

export interface View extends ResultContext {
  result: PlanResult;
  indexed: IndexedProblem;
  wording: Wording;
  reps: { rep: Rep; tours: TourLegs[] }[];
  /** Which week, and when it was planned. */
  subtitle: string;
  /** For every sheet of a plan that breaks rules or gives demands up. */
  alarm?: CellSpec;
  /** A time of day or a length of time, given in hours. */
  time(hours: number | undefined, style?: CellStyle): CellSpec;
  money(amount: number | null | undefined, style?: CellStyle): CellSpec;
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
  const amounts = [plan.bound ?? 0, ...plan.tours.map((tour) => tour.value), ...problem.customers.map((c) => c.profit)];
  const moneyFormat = amounts.every(isWhole) ? "#,##0" : "#,##0.00";
  const made = (result.faults ? words.checkedAt : words.plannedAt)(localTimeText(madeAt, language));
  const isFlawed = !!(result.faults?.length || plan.givenUp?.length);
  return {
    ...context,
    result,
    indexed,
    wording,
    reps: legsByRep(indexed, plan.tours),
    subtitle: weekOf ? `${words.weekOf(dateText(momentOf(weekOf, 1), language))} · ${made}` : made,
    alarm: isFlawed ? text(verdictOf(result, wording).headline, { bold: true, color: COLOR.bad }) : undefined,
    time: (hours, style) =>
      wording.clock ? figure(hours && toMinute(hours) / 24, "[h]:mm", style) : figure(hours, "0.00", style),
    money: (amount, style) => figure(amount, moneyFormat, style),
    timeHeader: (header) => (wording.clock ? header : header + HOURS_SUFFIX),
  };
}
