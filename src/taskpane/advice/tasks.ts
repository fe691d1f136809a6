import type { AdviceProgress } from "../../advice/advise";
import { JOB_TEXTS } from "../../i18n/texts";
import { findAdvice, saveAdvice, type Advised, type FindOptions } from "../../job/advice/find-advice";
import { applyAdvice, tryAdvice, type Chosen, type Tryout } from "../../job/advice/try-advice";
import { inspect } from "../../job/open";
import { mapPicture } from "../../map/browser";
import type { AdviceText } from "../../advice/advice-text";
import { defaultThreads } from "../../solver/api";
import { unitsOf } from "../worker/plan-view";
import type { DeskContext } from "../worker/task-context";
import type { Units } from "../worker/views";

export type Costs = Pick<FindOptions, "weeklyCost" | "nightCost">;

async function find(context: DeskContext<AdviceProgress>, costs: Costs): Promise<Advised | undefined> {
  const { workbook, solver, desk, language, signal, onProgress } = context;
  const data = await workbook.read();
  const opened = inspect(data, desk.session.opened.options);
  const threads = defaultThreads(navigator.hardwareConcurrency);
  const advised = await findAdvice(data, opened, solver, { ...costs, threads, signal, onProgress });
  if (!advised && !signal.aborted) throw new Error(JOB_TEXTS[language].adviceJob.noPlan);
  return advised;
}

export const adviceTasks = {
  findAdvice: find,
  saveAdvice: ({ workbook, language }: DeskContext, text: AdviceText): Promise<string[]> =>
    saveAdvice(workbook, text, language),
  tryAdvice: async ({ workbook, desk }: DeskContext, chosen: Chosen): Promise<Tryout & { units: Units }> => ({
    ...(await tryAdvice(workbook, desk.session.opened.options, chosen)),
    units: unitsOf(desk.session.opened.reading),
  }),
  applyAdvice: ({ workbook, desk }: DeskContext, chosen: Chosen): Promise<string[]> =>
    applyAdvice(workbook, desk.session.opened.options, chosen, mapPicture),
};
