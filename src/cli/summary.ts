// A result as a page of text.
import { CLI_TEXTS } from "../i18n/texts";
import type { Outcome } from "../job/outcome";
import { accountOf, realCustomers, visitedCustomers } from "../model/account";
import { demandText, faultText, leading, wordingFor, type Wording } from "../model/fault-text";
import { indexProblem } from "../model/indexed";
import { changeText } from "../sheets/results/changes/change-text";
import { changesByRep } from "../sheets/results/changes/changes-by-rep";
import { coverageText, overdueLeftOut } from "../sheets/results/coverage/coverage-text";
import { legsByRep, type TourLegs } from "../sheets/results/days/legs";
import { placeName } from "../sheets/results/days/rep-plans";
import { repTotals, sum } from "../sheets/results/days/totals";
import { comparisonText, verdictOf, type Verdict } from "../sheets/results/verdict";
import { tableLines } from "./terminal";

const MOST_CHANGES = 10;

const bulleted = (lines: string[]): string[] => lines.map((line) => `  - ${line}`);

function figures(
  { result: { plan, run }, context: { problem } }: Outcome,
  { gap }: Verdict,
  wording: Wording,
): string[] {
  const text = CLI_TEXTS[wording.language].cli;
  if (plan.value === null) return [];
  const { margins, costs, steering } = accountOf(indexProblem(problem), plan.tours);
  const [visited, customers] = [visitedCustomers(problem, plan.tours), realCustomers(problem)];
  const amounts = [
    [text.margins, wording.amount(margins)],
    [text.costs, wording.amount(costs)],
    steering !== undefined && [text.steering, wording.amount(steering)],
    [text.value, wording.amount(plan.value)],
    plan.bound !== null && [text.bound, wording.amount(plan.bound)],
  ];
  const rows = [
    ...(problem.inPoints ? [] : amounts),
    gap !== undefined && [text.gap, gap.figure],
    [text.visited, text.share(wording.number(visited.length), wording.number(customers.length))],
    run !== undefined && [text.time, `${wording.number(run.seconds, 1)} s`],
  ];
  return tableLines(rows.filter((row) => row !== false));
}

function totals({ result, context }: Outcome, wording: Wording): string[] {
  const text = CLI_TEXTS[wording.language].cli;
  if (result.plan.tours.length === 0) return [];
  const reps = repTotals(indexProblem(context.problem), result.plan.tours);
  const isSteered = context.origins?.isSteered;
  const amounts = (of: typeof reps): number[] =>
    isSteered
      ? [sum(of, ({ margins }) => margins), sum(of, ({ costs }) => costs), sum(of, ({ steering = 0 }) => steering)]
      : [sum(of, ({ value }) => value)];
  const row = (name: string, of: typeof reps): string[] => [
    name,
    wording.number(sum(of, ({ tours }) => tours)),
    wording.number(sum(of, ({ visits }) => visits)),
    wording.hours(sum(of, ({ driving }) => driving)),
    ...(wording.inPoints ? [] : amounts(of).map((amount) => wording.number(amount, 0))),
  ];
  const rows = reps.map((each) => row(leading(wording.rep(each.rep.id)), [each]));
  const headers = wording.inPoints ? [] : isSteered ? [text.margins, text.costs, text.steering] : [text.value];
  return tableLines([[...text.totalsHeader, ...headers], ...rows, row(text.total, reps)]);
}

function tourLines({ result, context }: Outcome, wording: Wording): string[] {
  const text = CLI_TEXTS[wording.language].cli;
  const names = new Map(context.problem.customers.map(({ id, name }) => [id, name ? wording.customer(id) : id]));
  const routeText = ({ tour: { stops, staysOver }, start, end }: TourLegs): string =>
    [
      start && placeName(start),
      ...stops.map(({ customer }) => names.get(customer)),
      end && placeName(end),
      staysOver && text.night,
    ]
      .filter(Boolean)
      .join(" > ") || text.driveHome;
  const tours = legsByRep(indexProblem(context.problem), result.plan.tours).flatMap((rep) => rep.tours);
  const rows = tours.map(({ tour }, index) => [
    leading(wording.rep(tour.rep)),
    wording.shortDay(tour.day),
    `${wording.time(tour.depart)}-${wording.time(tour.return)}`,
    routeText(tours[index]),
  ]);
  return tableLines(rows, 4);
}

/** Once the plan is in use, every change is listed, by rep and ready to be sent on. */
function changeLines({ result, context }: Outcome, wording: Wording): string[] {
  const text = CLI_TEXTS[wording.language].cli;
  if (!result.changes) return [];
  const { list, retimed, valueBefore } = result.changes;
  if (list.length === 0 && !retimed?.length) return [text.unchanged];
  const title = text.changes(valueBefore === null || wording.inPoints ? undefined : wording.amount(valueBefore));
  if (retimed)
    return [
      title,
      ...changesByRep(result, context.problem, wording).flatMap(({ name, lines }) => [name, ...bulleted(lines)]),
    ];
  const shown = list.slice(0, MOST_CHANGES).map((change) => changeText(change, wording));
  const rest = list.length > shown.length ? [text.more(list.length - shown.length)] : [];
  return [title, ...bulleted([...shown, ...rest])];
}

function coverageLines({ context }: Outcome, wording: Wording): string[] {
  if (!context.coverage) return [];
  const names = overdueLeftOut(context).map(({ customer }) => wording.customer(customer));
  const skipped =
    names.length > 0 ? [CLI_TEXTS[wording.language].nextWeek.skipped(wording.list(names, { most: 3 }))] : [];
  return [...coverageText(context.coverage, wording), ...skipped];
}

function reasonLines({ context: { notVisited = [] } }: Outcome, wording: Wording): string[] {
  const counts = new Map<string, number>();
  for (const { label } of notVisited) counts.set(label, (counts.get(label) ?? 0) + 1);
  const rows = [...counts].sort(([, a], [, b]) => b - a).map(([label, count]) => [label, wording.number(count)]);
  return rows.length ? [CLI_TEXTS[wording.language].cli.notVisited, ...tableLines(rows)] : [];
}

/** The tours are listed only where no workbook shows them. */
export function summaryOf(outcome: Outcome, { withTours, hint }: { withTours: boolean; hint?: string }): string[] {
  const { result, context } = outcome;
  const wording = wordingFor(context.problem, context.language, context.clock, context.origins);
  const verdict = verdictOf(result, context.problem, wording);
  const { headline, details } = verdict;
  const { conflicts = [], givenUp = [] } = result.plan;
  const demands = [...(givenUp.length ? givenUp : conflicts)].map((demand) => demandText(demand, wording));
  const faults = (result.faults ?? []).map((fault) => faultText(fault, wording));
  const sections = [
    [headline, ...bulleted([...demands, ...faults]), ...details, ...(hint ? [hint] : [])],
    figures(outcome, verdict, wording),
    totals(outcome, wording),
    withTours ? tourLines(outcome, wording) : [],
    comparisonText(result, wording, accountOf(indexProblem(context.problem), result.plan.tours)),
    coverageLines(outcome, wording),
    changeLines(outcome, wording),
    reasonLines(outcome, wording),
  ];
  return sections.flatMap((lines) => (lines.length ? ["", ...lines] : [])).concat("");
}
