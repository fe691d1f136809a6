// Files on disk, with errors that a user can act on.
import { randomUUID } from "node:crypto";
import { access, constants, open, readFile, realpath, rename, rm, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { FILE_LIMITS, megabytes } from "../files/limits";
import type { Language } from "../i18n/language";
import { CLI_TEXTS } from "../i18n/texts";
import { Refusal } from "./command";

export function diskRefusal(path: string, error: unknown, language: Language): Refusal {
  const { code = "", message } = error as NodeJS.ErrnoException;
  const reasons: Record<string, string | undefined> = CLI_TEXTS[language].cli.disk;
  return new Refusal(`${path}: ${reasons[code] ?? message}`);
}

/** A file that is too large is refused before any of it is read. */
export async function readBytes(
  path: string,
  language: Language,
  limit: number = FILE_LIMITS.packedBytes,
): Promise<Uint8Array> {
  const fail = (error: unknown): Promise<never> => Promise.reject(diskRefusal(path, error, language));
  const { size } = await stat(path).catch(fail);
  if (size > limit)
    throw new Refusal(`${path}: ${CLI_TEXTS[language].cli.tooLarge(megabytes(size), megabytes(limit))}`);
  return readFile(path).catch(fail);
}

/** Writing goes through a link to the file behind it. */
const targetOf = (path: string): Promise<string> => realpath(path).catch(() => path);

/** So that a long run does not end in finding that its result cannot be written. */
export async function checkWritable(path: string, language: Language): Promise<void> {
  try {
    const target = await targetOf(path);
    if (!(await stat(dirname(target))).isDirectory()) throw Object.assign(new Error(), { code: "ENOTDIR" });
    await access(dirname(target), constants.W_OK);
    // Opening is the only way to learn that Excel holds the file.
    if (await stat(target).catch(() => false)) await (await open(target, "r+")).close();
  } catch (error) {
    throw diskRefusal(path, error, language);
  }
}

/** The file is whole at every moment: the old one or the new one. */
export async function writeAtomically(path: string, content: Uint8Array | string): Promise<void> {
  const target = await targetOf(path);
  const draft = join(dirname(target), `.${basename(target).slice(0, 40)}.${randomUUID()}.tmp`);
  const mode = (await stat(target).catch(() => undefined))?.mode;
  const file = await open(draft, "wx", mode);
  try {
    try {
      await file.writeFile(content);
      // Some network drives have no modes.
      if (mode !== undefined) await file.chmod(mode).catch(() => undefined);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}
