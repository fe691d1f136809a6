// "Try it" and "Apply". Trying writes nothing; applying writes only edits that are known to give the plan that was shown.
import { toursAfter, type Advice } from "../../advice/advice";
import { applyProposal } from "../../advice/what-if/apply-proposal";
import { JOB_TEXTS } from "../../i18n/texts";
import type { MapPicture } from "../../map/picture";
import { moneyOf } from "../../model/account";
import { wordingFor } from "../../model/fault-text";
import { indexProblem } from "../../model/indexed";
import { OPTIMALITY_TOLERANCE, type Plan } from "../../model/plan";
import type { Problem } from "../../model/problem";
import { schedulePlan } from "../../model/schedule";
import { inputEdits, type InputEdits } from "../../sheets/advice/input-edits";
import type { CellRef, WorkbookData } from "../../sheets/grid";
import { SETTINGS } from "../../sheets/read/catalogue";
import { describeCell } from "../../sheets/read/cells";
import { readInput } from "../../sheets/read/read-input";
import { storeChoices } from "../../sheets/read/store-choices";
import type { Draft } from "../../sheets/results/result";
import type { Workbook } from "../../sheets/sheet-spec";
import { inputsFingerprint } from "../../sheets/state/fingerprint";
import { withChanges } from "../../sheets/with-changes";
import { checkDraft } from "../check";
import { inspect, openWorkbook, type Opened, type OpenOptions } from "../open";
import { problemOf } from "../outcome";
import { save } from "../save";
import { longerWeek, withDays } from "./longer-week";
import { presentPlanOf, scopeOf } from "./scope";
import { sideBySide, type SideBySide } from "./side-by-side";

/** One piece of advice, with the plan and the inputs of its report. */
export interface Chosen {
  advice: Advice;
  plan: Plan;
  inputs: string;
}

export interface Tryout extends SideBySide {
  remark?: string;
  /** What applying would change. A setting that is not in the workbook yet has no cell. */
  edits: { cell?: CellRef; header: string; was: string; now: string }[];
  /** Why it cannot be applied for the user. */
  obstacle?: string;
}

interface Prepared {
  opened: Opened;
  changed: Problem;
  draft: Draft;
  edits: InputEdits;
  obstacle?: string;
}

/** Reads the workbook as it would be after the edits, and holds the changed plan against that. */
function obstacleTo(
  data: WorkbookData,
  { opened, changed, draft, edits }: Prepared,
  value: number,
): string | undefined {
  const { options } = opened;
  const words = JOB_TEXTS[options.language].adviceJob;
  const blocked = edits.cells.find(({ isBlocked }) => isBlocked);
  if (blocked) return words.blocked(describeCell(blocked.cell));

  const edited = withChanges(data, { edits: edits.cells.map(({ cell }) => cell), sheets: [] });
  const reading = readInput(edited, edits.days ? withDays(options, edits.days.now) : options);
  if (!reading.problem) return words.unreadable(reading.issues[0].cause);
  const { problem, ahead = draft.tours } = scopeOf(reading.problem, { ...opened, reading, draft });
  const scheduled = schedulePlan(indexProblem(problem), ahead);
  const moneyUnder = (terms: Problem): number =>
    moneyOf(indexProblem(terms), schedulePlan(indexProblem(terms), ahead).tours);
  // The rhythm's steering follows the reps' hours, so an edit may move it a little.
  const difference = reading.origins.isSteered
    ? moneyUnder(problem) - moneyUnder(scopeOf(changed, { ...opened, draft }).problem)
    : scheduled.value - value;
  return scheduled.faults.length || Math.abs(difference) > OPTIMALITY_TOLERANCE ? words.notEnough : undefined;
}

function prepare(data: WorkbookData, options: OpenOptions, { advice, plan, inputs }: Chosen): Prepared {
  const opened = inspect(data, options);
  const problem = opened.reading.problem && longerWeek(data, opened).problem;
  if (!problem || inputsFingerprint(scopeOf(problem, opened).problem) !== inputs)
    throw new Error(JOB_TEXTS[options.language].adviceJob.outdated);
  const { proposal } = advice;
  const like = proposal.kind === "newRep" ? proposal.like : undefined;
  const changed = applyProposal(problem, proposal);
  const edits = inputEdits(data, { ...opened.reading, problem }, changed, {
    language: options.language,
    like,
  });
  const prepared = {
    opened,
    changed,
    edits,
    draft: { tours: scopeOf(changed, opened).withPast(toursAfter(plan, advice)), locks: opened.draft?.locks ?? [] },
  };
  return { ...prepared, obstacle: obstacleTo(data, prepared, advice.after) };
}

/** Throws if the inputs or the locks have changed since the advice was found. */
export async function tryAdvice(workbook: Workbook, options: OpenOptions, chosen: Chosen): Promise<Tryout> {
  const { opened, changed, edits, obstacle } = prepare(await workbook.read(), options, chosen);
  const { language } = options;
  const { proposal, before } = chosen.advice;
  const problem = scopeOf(changed, opened).problem;
  const wording = wordingFor(problemOf(opened), language, opened.reading.hasClockTimes);
  const plans = {
    present: (presentPlanOf(opened) ?? chosen.plan).tours,
    changed: schedulePlan(indexProblem(problem), toursAfter(chosen.plan, chosen.advice)).tours,
  };
  const problems = { present: scopeOf(problemOf(opened), opened).problem, changed: problem };
  const compared = sideBySide(plans, problems, wording, proposal.kind === "newRep" ? proposal.rep : undefined);
  const bySearch = before - compared.totals.present.value;
  const cells = edits.cells.map(({ cell: { sheet, row, column }, header, was, now }) => ({
    cell: { sheet, row, column },
    header,
    was,
    now,
  }));
  const setting = edits.days && {
    cell: opened.reading.settings.find(({ key }) => key === "days")?.cell,
    header: SETTINGS.days.header[language],
    was: String(edits.days.was),
    now: String(edits.days.now),
  };
  const { adviceJob, points } = JOB_TEXTS[language];
  const searchAlone =
    wording.inPoints || opened.reading.origins.isSteered
      ? points.searchAlone
      : adviceJob.searchAlone(wording.amount(bySearch));
  const remark = bySearch > OPTIMALITY_TOLERANCE ? searchAlone : undefined;
  return { ...compared, remark, edits: setting ? [...cells, setting] : cells, obstacle };
}

/** Changes the inputs, and makes the changed plan the workbook's. Gives what the user should be told about saving it. */
export async function applyAdvice(
  workbook: Workbook,
  options: OpenOptions,
  chosen: Chosen,
  mapPicture: MapPicture,
): Promise<string[]> {
  const data = await workbook.read();
  const { draft, edits, obstacle } = prepare(data, options, chosen);
  if (obstacle) throw new Error(obstacle);
  const setting =
    edits.days && storeChoices(data, [{ kind: "setting", key: "days", value: edits.days.now }], options.language);
  await workbook.write({
    sheets: setting?.sheets ?? [],
    edits: [...edits.cells.map(({ cell }) => cell), ...(setting?.edits ?? [])],
  });
  const { remarks } = await save(workbook, checkDraft(await openWorkbook(workbook, options), draft), mapPicture);
  return remarks;
}
