// Without Excel: files in, and the workbook out.
import { aboutFile } from "../../files/file-error";
import { refuseLargeFile } from "../../files/file-kind";
import { openFiles, type InputFile } from "../../files/file-workbook";
import { JOB_TEXTS } from "../../i18n/texts";
import { Session } from "./session";
import type { Desk, DeskContext } from "./task-context";
import type { Download, Snapshot } from "./views";

const TYPES = {
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  xlsm: "application/vnd.ms-excel.sheet.macroEnabled.12",
};

const isWorkbook = ({ name }: { name: string }): boolean => /\.xls[xm]$/i.test(name);

async function contentOf(file: File): Promise<InputFile> {
  const { name, size } = file;
  await aboutFile(name, () => refuseLargeFile(size));
  return { name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** A CSV file joins those that are open if it supplies a missing table or corrects one of them. */
function joined({ session, sources }: Desk, added: InputFile[]): InputFile[] {
  if (sources.length === 0 || added.some(isWorkbook)) return added;
  const kept = sources.filter(({ name }) => !added.some((file) => file.name === name));
  const { customers, reps } = session.opened.reading.tables;
  return !customers || !reps || kept.length + added.length === sources.length ? [...kept, ...added] : added;
}

async function open({ desk, language }: DeskContext, files: File[]): Promise<{ names: string[]; snapshot: Snapshot }> {
  const sources = joined(desk, await Promise.all(files.map(contentOf)));
  const file = await openFiles(sources);
  const session = new Session(language, file);
  await session.read();
  // Only now, so that a file that cannot be read leaves the open one as it is.
  Object.assign(desk, { session, file, sources });
  return { names: sources.map(({ name }) => name), snapshot: session.snapshot() };
}

function workbookFile({ desk: { file, sources }, language }: DeskContext): Download {
  if (!file) throw new Error("Excel saves its own workbook.");
  const { resultName } = JOB_TEXTS[language].downloads;
  const stem = (sources.find(isWorkbook) ?? sources[0])?.name.replace(/\.[^.]*$/, "");
  const name = stem === undefined ? "Fieldweek" : resultName(stem.replace(resultName(""), ""));
  return { name: `${name}.${file.extension}`, bytes: file.bytes(), type: TYPES[file.extension] };
}

export const fileTasks = { openFiles: open, workbookFile };
