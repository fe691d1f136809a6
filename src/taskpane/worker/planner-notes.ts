// What the planner has ticked off. It is kept in the hidden sheet, so that it holds tomorrow and for colleagues.
import * as z from "zod/mini";
import { PANE_TEXTS } from "../../i18n/texts";
import type { WorkbookData } from "../../sheets/grid";
import type { PlanResult } from "../../sheets/results/result";
import { fingerprint } from "../../sheets/state/fingerprint";
import { ownSheetChanges } from "../../sheets/state/own-sheets";
import { readState, unpack } from "../../sheets/state/state-sheet";
import type { DeskContext } from "./task-context";
import type { Snapshot } from "./views";

const KEY = "ticked";

const schema = z.object({ handedOut: z.optional(z.string()), assumptions: z.optional(z.array(z.string())) });

type Notes = z.infer<typeof schema>;

export type Ticked = keyof Notes;

export const notesIn = (data: WorkbookData): Notes => unpack(readState(data), KEY, schema) ?? {};

/** All that a rep would notice of a change. */
export const handOutPrint = ({ weekOf, plan }: PlanResult): string =>
  fingerprint([
    weekOf,
    plan.tours.map(({ rep, day, stops }) => [
      rep,
      day,
      stops.map(({ customer, start }) => [customer, Math.round(60 * start)]),
    ]),
  ]);

async function tickOff({ desk: { session }, workbook, language }: DeskContext, what: Ticked): Promise<Snapshot> {
  // What the planner had before their eyes, and not what the workbook may hold by now.
  const [plan, { assumptions }] = [session.plan(), session.opened.reading];
  const seen: Notes = { handedOut: plan && handOutPrint(plan.result), assumptions };
  const data = await workbook.read();
  if (readState(data).isNewer) throw new Error(PANE_TEXTS[language].shell.stored.newer);
  const notes = { ...notesIn(data), [what]: seen[what] };
  await workbook.write(ownSheetChanges(data, [], language, { [KEY]: notes }).changes);
  await session.read();
  return session.snapshot();
}

export const noteTasks = { tickOff };
