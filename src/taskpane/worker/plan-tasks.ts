// Reading, optimizing, editing and writing. Each ends with what the pane should show next.
import { checkDraft } from "../../job/check";
import { optimize } from "../../job/optimize";
import { wordedProgress } from "../../job/progress";
import { save } from "../../job/save";
import { loadBackdrop, type Backdrop } from "../../map/backdrop";
import { mapPicture } from "../../map/browser";
import type { PlaceRef, Scene } from "../../map/scene";
import { wordingFor } from "../../model/fault-text";
import type { CellRef } from "../../sheets/grid";
import type { Choice } from "../../sheets/read/reading";
import { storeChoices } from "../../sheets/read/store-choices";
import { isSameTour } from "../../sheets/results/draft/draft";
import type { TourRef } from "../../sheets/results/result";
import { starterChanges, type StarterKind } from "../../sheets/starter/starter";
import type { Edit } from "./edit";
import { unitsOf } from "./plan-view";
import { read } from "./read-task";
import type { DeskContext } from "./task-context";
import type { RunProgress, Snapshot } from "./views";

export interface RunRequest {
  skipFaultyRows?: boolean;
  giveUp?: boolean;
  isAfresh?: boolean;
}

async function addStarter(context: DeskContext, kind: StarterKind): Promise<Snapshot> {
  const { workbook, language } = context;
  await workbook.write(starterChanges(kind, language, await workbook.read()));
  return read(context);
}

async function choose(context: DeskContext, choices: Choice[]): Promise<Snapshot> {
  const { workbook, language } = context;
  await workbook.write(storeChoices(await workbook.read(), choices, language));
  return read(context);
}

async function runSolver(
  context: DeskContext<RunProgress>,
  { skipFaultyRows, ...request }: RunRequest,
): Promise<Snapshot> {
  const { desk, solver, language, signal } = context;
  const { session } = desk;
  await session.read(skipFaultyRows);
  const opened = session.edited;
  const { problem } = opened.reading;
  if (!problem || signal.aborted) return session.snapshot();
  const wording = wordingFor(problem, language, opened.reading.hasClockTimes);
  const units = unitsOf(opened.reading);
  const live = wordedProgress(problem, wording, !!opened.draft?.locks.length, (progress) =>
    context.onProgress({ ...progress, units }),
  );
  const outcome = await optimize(opened, solver, { ...request, signal, ...live });
  // A run that was stopped before it found anything has nothing to report.
  if (!signal.aborted || outcome.result.plan.status !== "unknown") session.accept(outcome);
  return session.snapshot();
}

async function checkPlan({ desk: { session } }: DeskContext): Promise<Snapshot> {
  await session.read();
  const opened = session.edited;
  if (opened.reading.problem && opened.draft) session.accept(checkDraft(opened, opened.draft));
  return session.snapshot();
}

async function savePlan({ desk: { session }, workbook }: DeskContext): Promise<Snapshot> {
  const saved = session.unsaved && (await save(workbook, session.unsaved, mapPicture));
  session.unsaved = undefined;
  await session.read();
  return session.snapshot(saved?.remarks);
}

function editPlan({ desk: { session } }: DeskContext, edit: Edit | "undo"): Snapshot {
  if (edit === "undo") session.undo();
  else session.edit(edit);
  return session.snapshot();
}

/** A visit's row on the Tours sheet, or else the place's row in the inputs. */
function cellOf({ desk }: DeskContext, { place, tour }: { place: PlaceRef; tour?: TourRef }): CellRef | undefined {
  const { reading, tours } = desk.session.opened;
  if (place.kind === "place") return undefined;
  const rows = place.kind === "customer" ? tours?.rows.filter(({ customer }) => customer === place.id) : undefined;
  const row = rows?.find((each) => tour && isSameTour(each, tour)) ?? rows?.[0];
  if (tours && row) return { sheet: tours.sheet, row: row.row, column: 0 };
  return reading.tables[place.kind === "rep" ? "reps" : "customers"]?.rows.find(({ id }) => id === place.id)?.cell;
}

const backdropFor = (_: DeskContext, area: Pick<Scene, "projection" | "box">): Promise<Backdrop | undefined> =>
  loadBackdrop(area);

export const planTasks = { read, addStarter, choose, runSolver, checkPlan, savePlan, editPlan, cellOf, backdropFor };
