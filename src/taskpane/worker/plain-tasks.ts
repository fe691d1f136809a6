import { PANE_TEXTS } from "../../i18n/texts";
import { save } from "../../job/save";
import { mapPicture } from "../../map/browser";
import type { WorkbookChanges } from "../../sheets/sheet-spec";
import { plainChanges } from "../../sheets/state/plain-values";
import type { DeskContext } from "./task-context";
import type { Snapshot } from "./views";

/** The plan still counts as unsaved: the sheets that Fieldweek reads back are not those of this plan. */
async function savePlainValues({ desk: { session }, workbook, language }: DeskContext): Promise<Snapshot> {
  const text = PANE_TEXTS[language].state;
  const remarks: string[] = [];
  async function write(changes: WorkbookChanges): Promise<void> {
    const plain = plainChanges(changes, await workbook.read(), text.plainSuffix);
    await workbook.write(plain);
    remarks.push(text.plainWritten(plain.sheets[0].name));
  }
  if (session.unsaved) await save({ read: () => workbook.read(), write }, session.unsaved, mapPicture);
  await session.read();
  return session.snapshot(remarks);
}

export const plainTasks = { savePlainValues };
