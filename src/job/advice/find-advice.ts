// "Find improvements": from a workbook or a problem to ranked advice, and from that to the Advice sheet.
import type { AdviceReport } from "../../advice/advice";
import { adviceText, type AdviceText } from "../../advice/advice-text";
import { advise, defaultAdviceSeconds, type AdviceProgress, type AdviseOptions } from "../../advice/advise";
import type { Language } from "../../i18n/language";
import { wordingFor } from "../../model/fault-text";
import type { Origins } from "../../model/origins";
import type { Plan } from "../../model/plan";
import type { Problem } from "../../model/problem";
import { adviceSheet } from "../../sheets/advice/advice-sheet";
import type { WorkbookData } from "../../sheets/grid";
import { localTime } from "../../sheets/dates";
import type { Workbook } from "../../sheets/sheet-spec";
import { inputsFingerprint } from "../../sheets/state/fingerprint";
import { copyText, ownSheetChanges } from "../../sheets/state/own-sheets";
import type { SolveOptions, Solver } from "../../solver/api";
import { startClock } from "../clock";
import type { Opened } from "../open";
import { optimize } from "../optimize";
import { longerWeek } from "./longer-week";
import { presentPlanOf, scopeOf } from "./scope";

export interface FindOptions extends Omit<AdviseOptions, "timeLimit" | "candidates" | "origins"> {
  /** Seconds for the whole job, and how many of them have gone. The default follows the size of the problem. */
  timeLimit?: number;
  spent?: number;
  /** Of one more rep. It wins over the workbook's setting. */
  weeklyCost?: number;
}

export interface Advised {
  report: AdviceReport;
  text: AdviceText;
  /** The fingerprint of the problem that the advice is for, with its locks. */
  inputs: string;
}

/** Of the time, the most that goes into the plan itself. A weak plan would lend its slack to every change. */
const PLAN_SHARE = 0.25;

interface Subject {
  problem: Problem;
  solve: (options: SolveOptions) => Promise<Plan>;
  language: Language;
  reading?: Opened["reading"];
  origins?: Origins;
  presentValue?: number;
}

async function adviseOn(subject: Subject, solver: Solver, options: FindOptions): Promise<Advised | undefined> {
  const { problem, language, reading, origins, presentValue } = subject;
  const {
    timeLimit = defaultAdviceSeconds(problem),
    spent,
    weeklyCost = reading?.weeklyCostOfNewRep,
    threads,
    seed,
    signal,
  } = options;
  // A limit that the user did not set must not be used up by a slow start.
  const clock = startClock({ timeLimit, spent: options.timeLimit === undefined ? 0 : spent });
  const tell = ({ answered, questions }: Pick<AdviceProgress, "answered" | "questions">): void =>
    options.onProgress?.({ seconds: clock.seconds(), timeLimit, answered, questions });
  const onProgress = (): void => tell({ answered: 0, questions: 0 });
  const solve = (): Promise<Plan> =>
    subject.solve({ timeLimit: clock.allow(PLAN_SHARE), threads, seed, signal, onProgress });
  let plan = await solve();
  // The workers of a slow machine may need all of that share to start.
  const isUnsolved = (): boolean =>
    plan.tours.length === 0 && plan.status !== "optimal" && plan.status !== "infeasible";
  while (isUnsolved() && !signal?.aborted && clock.seconds() < timeLimit) plan = await solve();
  if (plan.value === null || isUnsolved()) return undefined;
  const candidates = reading?.candidateBases ?? [];
  const report = await advise(problem, plan, solver, {
    ...options,
    candidates,
    origins,
    timeLimit: clock.allow(),
    onProgress: tell,
  });
  const wording = wordingFor(problem, language, reading?.hasClockTimes);
  const text = adviceText(report, { problem, wording, weeklyCost, presentValue, hasCandidates: candidates.length > 0 });
  return { report, text, inputs: inputsFingerprint(problem) };
}

/** `opened` is what `data` holds, and must have no errors. Undefined if no plan is found that keeps every rule. */
export function findAdvice(
  data: WorkbookData,
  opened: Opened,
  solver: Solver,
  options: FindOptions,
): Promise<Advised | undefined> {
  const present = presentPlanOf(opened);
  // The comparison with today's territories is of no use here.
  const plain = { ...opened, reading: { ...opened.reading, currentReps: new Map<string, string>() } };
  const { problem: left, ahead } = scopeOf(opened.reading.problem!, opened);
  const solve = async (limits: SolveOptions): Promise<Plan> => {
    if (ahead) return solver.solve(left, { ...limits, start: ahead });
    return present?.status === "optimal"
      ? present
      : (await optimize(plain, solver, { ...limits, isAfresh: true })).result.plan;
  };
  const {
    reading,
    options: { language },
  } = opened;
  const { problem, origins } = longerWeek(data, opened);
  return adviseOn(
    {
      problem: scopeOf(problem, opened).problem,
      origins,
      solve,
      language,
      reading,
      presentValue: present?.value ?? undefined,
    },
    solver,
    options,
  );
}

export function findProblemAdvice(
  problem: Problem,
  language: Language,
  solver: Solver,
  options: FindOptions,
): Promise<Advised | undefined> {
  return adviseOn({ problem, language, solve: (limits) => solver.solve(problem, limits) }, solver, options);
}

/** Writes the Advice sheet. Gives what the user should be told about copies. */
export async function saveAdvice(workbook: Workbook, text: AdviceText, language: Language): Promise<string[]> {
  const spec = adviceSheet(text, language, localTime(new Date()));
  const { changes, copies } = ownSheetChanges(await workbook.read(), [{ role: "advice", spec }], language);
  await workbook.write(changes);
  return copies.map((copy) => copyText(copy, language));
}
