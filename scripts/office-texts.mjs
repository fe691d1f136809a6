// The texts that Office shows by itself, from the manifest and the formulas' metadata. They are JSON, for Node to read.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const FOLDER = new URL("../src/i18n/", import.meta.url);
const DEFAULT_LANGUAGE = "en";

const fileOf = (language) => fileURLToPath(new URL(`${language}/office.json`, FOLDER));

/** For each shown language, with the name of its metadata on the site. */
export function officeTexts() {
  return readdirSync(FOLDER)
    .sort()
    .filter((language) => existsSync(fileOf(language)))
    .map((language) => {
      const [file, isDefault] = [fileOf(language), language === DEFAULT_LANGUAGE];
      const metadata = isDefault ? "functions.json" : `functions.${language}.json`;
      return { language, file, isDefault, metadata, ...JSON.parse(readFileSync(file, "utf8")) };
    });
}
