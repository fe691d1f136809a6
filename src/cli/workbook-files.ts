// The workbook that a command works on: its FILE arguments in, and --out out.
import { mkdtemp, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, extname, join } from "node:path";
import { FileError } from "../files/file-error";
import {
  emptyWorkbook,
  isTooLargeToReopen,
  openFiles,
  type FileWorkbook,
  type InputFile,
} from "../files/file-workbook";
import { CLI_TEXTS, JOB_TEXTS } from "../i18n/texts";
import { EXIT, Refusal, type Call } from "./command";
import { checkWritable, diskRefusal, readBytes, writeAtomically } from "./disk";
import { textOption } from "./options";
import { isProblemFile } from "./problem-file";

export interface WorkbookFiles {
  workbook: FileWorkbook;
  /** The workbook as the files are now, so that what someone saved during a long run is not overwritten. */
  afresh(): Promise<FileWorkbook>;
}

/** Workbooks whose files changed and then could not be read, with the reason. Writing one might undo that change. */
const outdated = new WeakMap<FileWorkbook, string>();

const readAll = ({ files, language }: Call): Promise<InputFile[]> =>
  Promise.all(files.map(async (name) => ({ name, bytes: await readBytes(name, language) })));

async function checkOut(call: Call, { extension }: FileWorkbook): Promise<void> {
  const out = textOption(call, "out");
  if (out === undefined) return;
  if (extname(out).toLowerCase() !== `.${extension}`)
    throw new Refusal(CLI_TEXTS[call.language].cli.outExtension(out, extension));
  await checkWritable(out, call.language);
}

/** Also makes sure that --out, if it is given, can be written. */
export async function openWorkbookFiles(call: Call): Promise<WorkbookFiles> {
  const json = call.files.find(isProblemFile);
  if (json) throw new Refusal(CLI_TEXTS[call.language].cli.needsWorkbook(json));
  const files = await readAll(call);
  const workbook = await openFiles(files);
  await checkOut(call, workbook);
  async function reread(file: InputFile): Promise<InputFile> {
    // A file that has gone, or a pipe, leaves nothing newer to keep.
    if (!(await stat(file.name).catch(() => undefined))?.isFile()) return file;
    const bytes = await readBytes(file.name, call.language);
    return Buffer.compare(bytes, file.bytes) === 0 ? file : { ...file, bytes };
  }
  async function afresh(): Promise<FileWorkbook> {
    try {
      const now = await Promise.all(files.map(reread));
      if (now.every((file, index) => file === files[index])) return workbook;
      const changed = await openFiles(now);
      await changed.read();
      return changed;
    } catch (error) {
      if (!(error instanceof FileError || error instanceof Refusal)) throw error;
      outdated.set(workbook, error instanceof FileError ? error.describe(call.language) : error.message);
      return workbook;
    }
  }
  return { workbook, afresh };
}

/** For the results of a problem that came without a workbook. */
export async function newWorkbookFile(call: Call): Promise<WorkbookFiles> {
  const workbook = emptyWorkbook();
  await checkOut(call, workbook);
  return { workbook, afresh: async () => workbook };
}

/** If `out` cannot or must not be written after all, the workbook goes to a temporary folder, so the run is not lost. */
export async function writeWorkbook({ language, terminal }: Call, workbook: FileWorkbook, out: string): Promise<void> {
  const text = CLI_TEXTS[language].cli;
  const bytes = workbook.bytes();
  if (isTooLargeToReopen(bytes)) terminal.say(JOB_TEXTS[language].files.tooLargeToReopen);
  const obstacle =
    outdated.get(workbook) ??
    (await writeAtomically(out, bytes).catch((error) => diskRefusal(out, error, language).message));
  if (!obstacle) return terminal.say(text.written(out));
  const spare = join(await mkdtemp(join(tmpdir(), "fieldweek-")), basename(out));
  await writeFile(spare, bytes);
  throw new Refusal(`${obstacle}\n${text.writtenElsewhere(spare)}`, EXIT.failed);
}
