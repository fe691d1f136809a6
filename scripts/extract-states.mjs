// Writes states.tsv: the names and codes that people use for each state in GeoNames' towns. The table is kept here
// because its first source unpacks to 280 MB. To renew it:
//   npm install --no-save iso3166-2-db@2.3.11 iso-3166@4.4.0 && node scripts/extract-states.mjs
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const require = createRequire(join(process.cwd(), "package.json"));
const countries = require("iso3166-2-db/data/iso3166-2.json");
const { iso31662 } = await import(pathToFileURL(require.resolve("iso-3166")).href);
const LANGUAGES = ["geonames", "en", "de", "fr", "es", "it", "pt"];

const plain = (name) => name.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const isLatin = (name) => /\p{L}/u.test(name) && !/[^\p{Script=Latin}\P{L}]/u.test(name);
const codeOf = ({ code }) => code.slice(3);

/** ISO adds other names in brackets. Codes of digits are left out, since each CRM numbers states in its own way. */
const namesOf = (entry) => [...entry.name.split(/\s*[[\]]\s*/), codeOf(entry)].filter((name) => !/\d/.test(name));

/** ISO has given some numbers to other states since, so a number counts only with a name that starts alike. */
function isoEntry(entries, { iso }, names) {
  const isAlike = ({ name }) => names.some((own) => plain(own).includes(plain(name).slice(0, 4)));
  return (
    entries.find((entry) => codeOf(entry) === iso && (!/\d/.test(iso) || isAlike(entry))) ??
    entries.find(({ name, parent }) => parent.length === 2 && names.some((own) => plain(own) === plain(name)))
  );
}

const listed = (names) =>
  [...new Map(names.filter(isLatin).map((name) => [name.toLowerCase(), name])).values()].join("|");

const lines = Object.entries(countries).flatMap(([country, { regions }]) => {
  const entries = iso31662.filter(({ code }) => code.startsWith(country));
  return regions.flatMap((region) => {
    if (!region.admin) return [];
    const names = LANGUAGES.flatMap((language) => region.names[language] ?? []);
    const entry = isoEntry(entries, region, names);
    const codes = /^[A-Z]+$/.test(region.iso ?? "") ? [region.iso] : [];
    const parts = entries.filter(({ parent }) => parent === entry?.code).flatMap(namesOf);
    return [country, region.admin, listed([...names, ...codes, ...(entry ? namesOf(entry) : [])]), listed(parts)]
      .join("\t")
      .trim();
  });
});
writeFileSync(new URL("states.tsv", import.meta.url), `${lines.sort().join("\n")}\n`);
