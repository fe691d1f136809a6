import type { Outcome } from "../../job/outcome";
import { buildScene } from "../../map/scene";
import { accountOf, realCustomers } from "../../model/account";
import type { Demand } from "../../model/demands";
import { demandText, faultText, leading, wordingFor, type Wording } from "../../model/fault-text";
import type { Fault } from "../../model/faults";
import { shareOf } from "../../model/gap-text";
import { indexProblem } from "../../model/indexed";
import { LOCAL_CURRENCY } from "../../sheets/read/currency";
import type { Reading } from "../../sheets/read/reading";
import { changeText } from "../../sheets/results/changes/change-text";
import { changesByRep } from "../../sheets/results/changes/changes-by-rep";
import type { Coverage } from "../../sheets/results/coverage/coverage";
import { byUrgency, coverageText, labelledRows, lacksHours } from "../../sheets/results/coverage/coverage-text";
import type { Change } from "../../sheets/results/result";
import { comparisonText, verdictOf } from "../../sheets/results/verdict";
import { workingDaysOf } from "./input-view";
import { repViewsOf } from "./rep-views";
import type { DeadEnd, Line, PlanView, RepView, Units } from "./views";

const wordingOf = ({ context }: Outcome): Wording =>
  wordingFor(context.problem, context.language, context.clock, context.origins);

export const unitsOf = ({ hasClockTimes, problem, currency }: Reading): Units => ({
  clock: hasClockTimes,
  inPoints: !!problem?.inPoints,
  // Only Excel knows which sign that stands for.
  currency: currency === LOCAL_CURRENCY ? undefined : currency,
});

function demandLines(demands: Demand[], { tables }: Reading, wording: Wording): Line[] {
  const [customers, reps] = [tables.customers, tables.reps].map(
    (table) => new Map(table?.rows.map(({ id, cell }) => [id, cell])),
  );
  return demands.map((demand) => ({
    text: demandText(demand, wording),
    cell: "customer" in demand ? customers.get(demand.customer) : reps.get(demand.rep),
  }));
}

function faultLine(fault: Fault, wording: Wording): Line {
  const { rep, day, customer } = fault as Fault & { rep?: string; day?: number; customer?: string };
  return {
    text: faultText(fault, wording),
    customer,
    tour: rep === undefined || day === undefined ? undefined : { rep, day },
  };
}

function changeLine(change: Change, wording: Wording): Line {
  const text = changeText(change, wording);
  if (change.kind === "dropped") return { text };
  return "to" in change
    ? { text, tour: change.to, customer: change.customer }
    : { text, tour: { rep: change.rep, day: change.day } };
}

/** Whole hours around every working day, and around any tour that runs over. */
function axisOf(reps: RepView[]): PlanView["axis"] {
  const times = reps.flatMap(({ days, tours }) => [
    ...days.flatMap(({ shifts }) => shifts.flatMap(({ from, to }) => [from, to])),
    ...tours.flatMap((tour) => [tour.depart, tour.return]),
  ]);
  if (times.length === 0) return { from: 0, to: 24 };
  const from = Math.floor(Math.min(...times));
  return { from, to: Math.max(from + 1, Math.ceil(Math.max(...times) - 1e-6)) };
}

/** `today` is the bound within today's territories, so only what is proved is shown. */
function gainText(value: number | null, today: number | null, wording: Wording): string | undefined {
  if (value === null || today === null || value < today || wording.inPoints) return undefined;
  const share = shareOf(value - today, today);
  return `+${share === undefined ? wording.amount(value - today) : wording.percent(share)}`;
}

function coverageViewOf(coverage: Coverage, wording: Wording): PlanView["coverage"] {
  const rows = labelledRows(coverage, wording);
  const [byClass, byRep] = [rows.byClass, rows.byRep].map((list) =>
    list.map((row) => ({ ...row, lacksHours: lacksHours(row) })),
  );
  return { overdue: coverage.total.overdue, sentences: coverageText(coverage, wording), byClass, byRep };
}

export function planViewOf(outcome: Outcome, reading: Reading): PlanView {
  const { result, context } = outcome;
  const { problem, coverage } = context;
  const { plan, locks, faults = [], changes, comparison } = result;
  const wording = wordingOf(outcome);
  const account = accountOf(indexProblem(problem), plan.tours);
  const reps = repViewsOf(outcome, wording);
  return {
    status: plan.status,
    value: plan.value ?? 0,
    bound: plan.bound,
    account,
    ...unitsOf(reading),
    verdict: verdictOf(result, problem, wording),
    days: problem.days,
    workingDays: workingDaysOf(problem),
    axis: axisOf(reps),
    customerCount: realCustomers(problem).length,
    reps,
    hasLocks: locks.length > 0,
    lockedDays: locks.flatMap((lock) => (lock.kind === "day" ? lock.day : [])),
    leftOut: byUrgency(context, (index) => ["notDue", "canWait"].includes(outcome.notVisited[index].reason)).map(
      ({ index, ...entry }) => ({
        ...entry,
        name: leading(wording.customer(entry.customer)),
        address: context.addresses?.get(entry.customer),
      }),
    ),
    coverage: coverage && coverageViewOf(coverage, wording),
    faults: faults.map((fault) => faultLine(fault, wording)),
    givenUp: demandLines(plan.givenUp ?? [], reading, wording),
    changes: changes && {
      valueBefore: changes.valueBefore,
      list: changes.list.map((change) => changeLine(change, wording)),
      byRep: changes.retimed && changesByRep(result, problem, wording),
    },
    comparison: comparison && {
      today: comparison.value,
      gain: gainText(plan.value, comparison.bound, wording),
      sentences: comparisonText(result, wording, account),
    },
    scene: buildScene(problem, plan.tours),
  };
}

export function deadEndOf(outcome: Outcome, reading: Reading): DeadEnd {
  const { status, conflicts = [] } = outcome.result.plan;
  const wording = wordingOf(outcome);
  return {
    isProved: status === "infeasible",
    verdict: verdictOf(outcome.result, outcome.context.problem, wording),
    conflicts: demandLines(conflicts, reading, wording),
  };
}
