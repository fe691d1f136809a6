import { mkdir, readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { CLI_TEXTS } from "../i18n/texts";
import type { Outcome } from "../job/outcome";
import { calendarFiles } from "../sheets/handout/calendar";
import { Refusal, type Call } from "./command";
import { checkWritable, diskRefusal, writeAtomically } from "./disk";

/** Checks --ics before the run, and returns the step that writes the files after it. */
export async function prepareCalendars(
  { language, terminal }: Call,
  folder: string,
  weekOf: string | undefined,
): Promise<(outcome: Outcome) => Promise<void>> {
  const text = CLI_TEXTS[language].cli;
  const fail = (error: unknown): Promise<never> => Promise.reject(diskRefusal(folder, error, language));
  if (weekOf === undefined) throw new Refusal(text.needsWeek);
  await mkdir(folder, { recursive: true }).catch(fail);
  await checkWritable(join(folder, "calendar.ics"), language);
  return async ({ result, context }) => {
    // Visits that the files in the folder have, and the plan no longer has, get cancelled.
    const entries = await readdir(folder, { withFileTypes: true }).catch(fail);
    const names = entries.filter((entry) => entry.isFile() && /\.ics$/i.test(entry.name)).map(({ name }) => name);
    const earlier = await Promise.all(names.map((name) => readFile(join(folder, name), "utf8"))).catch(fail);
    const files = calendarFiles(result, context, { weekOf, now: new Date(), earlier });
    for (const file of files) await writeAtomically(join(folder, file.name), file.text).catch(fail);
    terminal.say(text.calendarsWritten(files.length, folder));
  };
}
