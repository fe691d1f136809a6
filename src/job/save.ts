import { JOB_TEXTS } from "../i18n/texts";
import type { MapPicture } from "../map/picture";
import { readInput } from "../sheets/read/read-input";
import type { ResultContext } from "../sheets/results/result";
import { resultChanges } from "../sheets/results/result-changes";
import type { Workbook } from "../sheets/sheet-spec";
import { copyText, type SheetCopy } from "../sheets/state/own-sheets";
import { changedInputs } from "./changed-inputs";
import type { Outcome } from "./outcome";

interface Saved {
  /** The sheets' names by role: summary, tours, assignments, agenda and map. */
  names: Record<string, string>;
  copies: SheetCopy[];
  /** Whether the inputs are no longer those that the plan was made for. */
  isOutdated: boolean;
  /** What the user should be told: which inputs changed meanwhile, and where their edits were kept. */
  remarks: string[];
}

/** A plan is worth saving without its picture. */
async function drawn(
  { result, context }: Outcome,
  mapPicture: MapPicture,
): Promise<{ map?: ResultContext["map"]; remark?: string }> {
  if (result.plan.value === null) return {};
  try {
    return { map: await mapPicture(context.problem, result.plan.tours, context.language) };
  } catch (error) {
    return { remark: JOB_TEXTS[context.language].job.noMap(error instanceof Error ? error.message : String(error)) };
  }
}

/** Writes the result sheets. If it fails, the workbook is as it was, and the same call can be made again. */
export async function save(workbook: Workbook, outcome: Outcome, mapPicture: MapPicture): Promise<Saved> {
  const { result, context, source } = outcome;
  const { map, remark } = await drawn(outcome, mapPicture);
  // Read last, since the user and co-authors go on typing.
  const data = await workbook.read();
  const changed = source && changedInputs(outcome, readInput(data, source.options));
  const noted = changed ? { ...result, notes: [{ text: changed }, ...(result.notes ?? [])] } : result;
  const { changes, names, copies } = resultChanges(data, noted, { ...context, map }, source?.toursRead);
  await workbook.write(changes);
  const remarks = [changed ?? [], copies.map((copy) => copyText(copy, context.language)), remark ?? []].flat();
  return { names, copies, isOutdated: changed !== undefined, remarks };
}
