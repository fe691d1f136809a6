// Runs in the job worker.
import { JOB_TEXTS } from "../../i18n/texts";
import type { GeoReport } from "../../job/geo/geo-job";
import { planSetup, setupChanges, type Setup, type SetupRequest } from "../../job/setup/set-up";
import type { PlanBy } from "../../sheets/read/reading";
import { siteTables } from "../geo/site-tables";
import { inputViewOf } from "../worker/input-view";
import type { DeskContext } from "../worker/task-context";
import type { InputView, Snapshot } from "../worker/views";

export interface SetupPreview extends Pick<Setup, "proposals" | "understood" | "worth"> {
  /** As it will be after the set-up. */
  input: InputView;
  planBy: PlanBy;
  /** The formula or the order of the classes. */
  basis: string[];
  located?: GeoReport;
  /** Whether a postcode table or a country would find more, or find them more exactly. */
  needsTable: boolean;
}

const withSiteTables = (request: SetupRequest): SetupRequest => ({ ...request, tableSource: siteTables });

async function previewSetup(context: DeskContext, request: SetupRequest): Promise<SetupPreview> {
  const { session } = context.desk;
  const { language } = context;
  const { proposals, understood, worth, located, data, reading } = await planSetup(
    session.data,
    withSiteTables(request),
    { language },
  );
  const input = inputViewOf(data, reading, language);
  // The columns for the coordinates are not there yet, so they cannot be chosen.
  for (const [kind, table] of Object.entries(input.tables)) {
    const own = session.opened.reading.tables[kind as keyof typeof input.tables];
    table.columns = table.columns.slice(0, own?.columns.length);
  }
  const basis = reading.worthNotes;
  input.assumptions = input.assumptions.filter((sentence) => !basis.includes(sentence));
  const needsTable = located?.outcome !== "done" || located.sentences.includes(JOB_TEXTS[language].locate.tableHelps);
  return { needsTable, proposals, understood, worth, located, input, planBy: reading.planBy, basis };
}

async function setUp({ desk: { session }, workbook, language }: DeskContext, request: SetupRequest): Promise<Snapshot> {
  await workbook.write(await setupChanges(workbook, withSiteTables(request), { language }));
  await session.read();
  return session.snapshot();
}

export const setupTasks = { previewSetup, setUp };
