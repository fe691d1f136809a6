// GeoNames' postcode tables on the command line: downloaded after consent, and kept in the user's cache.
import { mkdir, readFile, stat } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import type { InputFile } from "../../files/file-workbook";
import { DownloadError, downloadTable } from "../../geo/addresses/geonames";
import { GEONAMES_URL } from "../../geo/addresses/geonames-url";
import { countryName, formatFor } from "../../i18n/format";
import { CLI_TEXTS, JOB_TEXTS } from "../../i18n/texts";
import type { TableSource } from "../../job/geo/automatic-tables";
import { DAY_MS } from "../../sheets/dates";
import { Refusal, type Call } from "../command";
import { diskRefusal, writeAtomically } from "../disk";
import { canAsk, saysYes } from "./ask";

/** After this, --download renews a table. Without it, the old one goes on serving. */
const FRESH_DAYS = 180;

function cacheFolder(): string {
  const { FIELDWEEK_CACHE, LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  const own = { win32: LOCALAPPDATA, darwin: join(homedir(), "Library", "Caches") }[process.platform as string];
  return FIELDWEEK_CACHE || join(own || XDG_CACHE_HOME || join(homedir(), ".cache"), "fieldweek");
}

const pathOf = (country: string): string => join(cacheFolder(), "postcodes", `${country}.zip`);

async function cached(country: string): Promise<(InputFile & { isOld: boolean }) | undefined> {
  const name = pathOf(country);
  try {
    const isOld = Date.now() - (await stat(name)).mtimeMs > FRESH_DAYS * DAY_MS;
    return { name, bytes: await readFile(name), isOld };
  } catch {
    return undefined;
  }
}

function sourceUrl({ language }: Call): URL {
  const address = process.env.FIELDWEEK_POSTCODES_URL || GEONAMES_URL;
  if (!/^https?:\/\//.test(address) || !URL.canParse(address)) throw new Refusal(CLI_TEXTS[language].geo.badTableUrl);
  return new URL(address);
}

async function keep({ name, bytes }: InputFile, { terminal, language }: Call): Promise<void> {
  const text = CLI_TEXTS[language].geo;
  try {
    await mkdir(dirname(name), { recursive: true });
    await writeAtomically(name, bytes);
    terminal.say(text.kept(name));
  } catch (error) {
    terminal.say(text.notKept(diskRefusal(name, error, language).message));
  }
}

export const cachedTables =
  (call: Call): TableSource =>
  async (countries, { language, signal, onProgress }) => {
    const [text, jobText] = [CLI_TEXTS[language].geo, JOB_TEXTS[language].locate];
    const stored = await Promise.all(countries.map(cached));
    const files: (InputFile | undefined)[] = [...stored];
    const sentences: string[] = [];
    const result = (): Awaited<ReturnType<TableSource>> => ({ files: files.flatMap((file) => file ?? []), sentences });

    const isAgreed = call.options.has("download");
    const wanted = countries.filter((_, k) => !stored[k] || (isAgreed && stored[k].isOld));
    if (wanted.length === 0) return result();
    const { host, href } = sourceUrl(call);
    const names = formatFor(language).list(wanted.map((code) => countryName(code, language)));
    if (!isAgreed && !(canAsk() && (await saysYes(text.downloadQuestion(names, host))))) {
      sentences.push(text.needsDownload(names, host));
      return result();
    }
    for (const [done, country] of wanted.entries()) {
      const name = countryName(country, language);
      onProgress?.({ text: jobText.downloading(name), share: done / wanted.length });
      try {
        const file = { name: pathOf(country), bytes: await downloadTable(href, country, signal) };
        files[countries.indexOf(country)] = file;
        await keep(file, call);
      } catch (error) {
        if (signal?.aborted) break;
        if (!(error instanceof DownloadError)) throw error;
        sentences.push(jobText.downloadFaults[error.fault](name, host));
      }
    }
    return result();
  };
