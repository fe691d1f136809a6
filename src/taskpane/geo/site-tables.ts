// The postcode tables that were published with the site. scripts/postcodes.mjs puts them there.
import type { InputFile } from "../../files/file-workbook";
import { DownloadError, downloadTable } from "../../geo/addresses/geonames";
import { countryName, formatFor } from "../../i18n/format";
import { JOB_TEXTS } from "../../i18n/texts";
import type { TableSource } from "../../job/geo/automatic-tables";

/** Undefined if the site cannot be reached. */
async function published(folder: URL, signal?: AbortSignal): Promise<unknown[] | undefined> {
  try {
    const codes: unknown = await (await fetch(new URL("index.json", folder), { cache: "no-cache", signal })).json();
    return Array.isArray(codes) ? codes : undefined;
  } catch {
    return undefined;
  }
}

export const siteTables: TableSource = async (countries, { language, signal, onProgress }) => {
  const text = JOB_TEXTS[language].locate;
  const folder = new URL("postcodes/", location.href);
  const codes = await published(folder, signal);
  const absent = countries.filter((code) => codes && !codes.includes(code));
  const files: InputFile[] = [];
  const names = absent.map((code) => countryName(code, language));
  const sentences = absent.length > 0 ? [text.notOnSite(formatFor(language).list(names))] : [];
  for (const [done, country] of countries.entries()) {
    if (absent.includes(country)) continue;
    const name = countryName(country, language);
    onProgress?.({ text: text.downloading(name), share: done / countries.length });
    try {
      files.push({ name: `${country}.zip`, bytes: await downloadTable(folder.href, country, signal) });
    } catch (error) {
      if (signal?.aborted) break;
      if (!(error instanceof DownloadError)) throw error;
      sentences.push(text.downloadFaults[error.fault](name, folder.host));
    }
  }
  return { files, sentences };
};
