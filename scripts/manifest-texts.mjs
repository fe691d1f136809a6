// `npm run manifest:texts`: writes the texts of every language into manifest.xml, which Office reads as it stands.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { officeTexts } from "./office-texts.mjs";

const ELEMENT = /^( *)<(Description|bt:String|bt:Url)(?: id="([^"]+)")? DefaultValue="([^"]*)"(?:\/>|>[^]*?<\/\2>)/gm;

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");

export function withTexts(xml, languages = officeTexts()) {
  const fallback = languages.find(({ isDefault }) => isDefault);
  const others = languages.filter(({ isDefault }) => !isDefault);
  return xml.replace(ELEMENT, (element, indent, tag, id, present) => {
    const valueIn = ({ manifest, metadata }) =>
      id === "Metadata.Url" ? new URL(metadata, present).href : manifest[id ?? tag];
    if (valueIn(fallback) === undefined) return element;
    const override = id ? "bt:Override" : "Override";
    return [
      `<${tag}${id ? ` id="${id}"` : ""} DefaultValue="${escaped(valueIn(fallback))}">`,
      ...others.map((texts) => `  <${override} Locale="${texts.locale}" Value="${escaped(valueIn(texts))}"/>`),
      `</${tag}>`,
    ]
      .map((line) => indent + line)
      .join("\n");
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const file = new URL("../manifest.xml", import.meta.url);
  writeFileSync(file, withTexts(readFileSync(file, "utf8")));
}
