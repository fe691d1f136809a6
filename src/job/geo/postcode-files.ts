import { unzipSync } from "fflate";
import { parseCsv } from "../../files/csv";
import { decodeText } from "../../files/decode-text";
import { FileError } from "../../files/file-error";
import type { InputFile } from "../../files/file-workbook";
import type { CountryFinder } from "../../geo/addresses/countries";
import { MAX_TABLE_MEGABYTES } from "../../geo/addresses/geonames";
import { parsePostcodes, type PostcodeFile } from "../../geo/addresses/postcode-table";
import type { Language } from "../../i18n/language";
import { JOB_TEXTS } from "../../i18n/texts";
import { GeoError } from "./geo-job";

const TEXT_FILE = /^(?!readme)[^/]*\.(txt|csv|tsv)$/i;

/** GeoNames quotes nothing, so a name may hold a lone quotation mark that a CSV parser would stumble over. */
function rowsOf(bytes: Uint8Array): string[][] {
  const isGeoNames = /^[A-Z]{2}(\t[^\t\n]*){10}/.test(decodeText(bytes.subarray(0, 1000)));
  if (!isGeoNames) return parseCsv(bytes);
  return decodeText(bytes)
    .split(/\r?\n/)
    .map((line) => line.split("\t"));
}

/** Reads a postcode table, also from the .zip in which GeoNames publishes it. */
export function readPostcodeFile(file: InputFile, countryOf: CountryFinder, language: Language): PostcodeFile {
  const text = JOB_TEXTS[language].locate;
  let size = 0;
  const admit = (bytes: number): true => {
    if ((size += bytes) > MAX_TABLE_MEGABYTES * 1e6)
      throw new GeoError(text.tableTooLarge(file.name, MAX_TABLE_MEGABYTES));
    return true;
  };
  const unpack = (): [string, Uint8Array][] => {
    const isZip = file.bytes[0] === 0x50 && file.bytes[1] === 0x4b && file.bytes[2] < 8;
    if (!isZip) return admit(file.bytes.length) && [[file.name, file.bytes]];
    try {
      return Object.entries(
        unzipSync(file.bytes, { filter: (part) => TEXT_FILE.test(part.name) && admit(part.originalSize) }),
      );
    } catch (error) {
      throw error instanceof GeoError ? error : new GeoError(text.notATable(file.name));
    }
  };
  try {
    const parts = unpack().flatMap(([name, bytes]) => parsePostcodes(name, rowsOf(bytes), countryOf) ?? []);
    if (parts.length === 0) throw new GeoError(text.notATable(file.name));
    return { tables: parts.flatMap((part) => part.tables), skippedLines: parts.flatMap((part) => part.skippedLines) };
  } catch (error) {
    throw error instanceof FileError ? new GeoError(error.in(file.name).describe(language)) : error;
  }
}
