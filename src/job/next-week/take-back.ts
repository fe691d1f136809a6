// Takes the last "Next week" back.
import { JOB_TEXTS } from "../../i18n/texts";
import type { MapPicture } from "../../map/picture";
import { draftOf } from "../../model/plan";
import type { WorkbookData } from "../../sheets/grid";
import { carriedTours } from "../../sheets/history/carry-over";
import { stateWithSteps, weekSteps, type WeekStep } from "../../sheets/history/closed-weeks";
import { logVisits } from "../../sheets/history/log-visits";
import { unlogVisits } from "../../sheets/history/unlog-visits";
import { weekOfChanges } from "../../sheets/history/week-of";
import { earlierTours, writtenTours, type WrittenTours } from "../../sheets/results/stored-result";
import type { Workbook } from "../../sheets/sheet-spec";
import { checkDraft } from "../check";
import { inspect, type OpenOptions } from "../open";
import { save } from "../save";
import { inWeek, openedForWeek, WeekError, weekText } from "./next-week";

/** The plan that the step recorded, for as long as the workbook has it. */
const planOf = (data: WorkbookData, { weeks: [first] }: WeekStep): WrittenTours | undefined =>
  [writtenTours(data), earlierTours(data)].find((tours) => tours?.weekOf && tours.weekOf <= first);

/** Only a step that led to this week. Its rows stay once its plan is gone, since nothing else would tell of them. */
export function stepToTakeBack(data: WorkbookData, weekOf: string | undefined): WeekStep | undefined {
  const step = weekSteps(data).at(-1);
  return step && step.to === weekOf && (step.added.length === 0 || planOf(data, step)) ? step : undefined;
}

/** Where the new week has been planned meanwhile, the result sheets show the earlier one again. */
async function restorePlan(workbook: Workbook, options: OpenOptions, mapPicture: MapPicture): Promise<string[]> {
  const data = await workbook.read();
  const [written, earlier] = [writtenTours(data), earlierTours(data)];
  if (!written?.weekOf || !earlier) return [];
  const opened = inspect(data, options);
  const { problem, weekOf } = opened.reading;
  if (!problem || written.weekOf <= weekOf!) return [];
  const { tours, locks } = carriedTours(earlier, { weekOf, days: problem.days });
  if (tours.length === 0) return [];
  const outcome = checkDraft({ ...opened, tours: undefined }, { tours: tours.map(draftOf), locks });
  return (await save(workbook, outcome, mapPicture)).remarks;
}

/** Gives what to tell the planner. */
export async function takeBack(workbook: Workbook, options: OpenOptions, mapPicture: MapPicture): Promise<string[]> {
  const { language } = options;
  const say = JOB_TEXTS[language].history;
  const data = await workbook.read();
  const { reading } = openedForWeek(data, options);
  const step = stepToTakeBack(data, reading.weekOf);
  if (!step) throw new WeekError(say.nothingToTakeBack);
  const source = { data, reading, language };
  const { edits, removed, kept } = unlogVisits(step.added, source);
  const marks = logVisits(step.changed, source).changes;
  const moved = step.from === step.to ? undefined : weekOfChanges(data, step.from, language);
  await workbook.write({
    edits: [...edits, ...marks.edits!, ...(moved?.edits ?? [])],
    sheets: [...marks.sheets, ...(moved?.sheets ?? []), ...stateWithSteps(data, weekSteps(data).slice(0, -1))],
  });
  const isRestorable = moved && (writtenTours(data)?.weekOf ?? "") > step.from;
  return [
    ...(moved ? [say.movedBack(weekText(step.from, options))] : []),
    ...(removed > 0 || !moved ? [say.rowsRemoved(removed)] : []),
    ...(kept > 0 ? [say.rowsKept(kept)] : []),
    ...(isRestorable ? await restorePlan(workbook, inWeek(options, step.from), mapPicture) : []),
  ];
}
