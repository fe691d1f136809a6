import type * as en from "../../en/cli/prepare";

export const prepare: typeof en.prepare = {
  needsOut:
    "Ergänzen Sie --out mit dem Namen der Arbeitsmappe, etwa --out plan.xlsx. Das darf die gelesene Datei sein.",
  tryOptions: "Diese Optionen können helfen, mit Ihren Angaben statt der Großbuchstaben:",
  answer: "Beantworten Sie jede Frage mit einer der Optionen darunter.",
  unplaced:
    "Um mehr Koordinaten zu finden, ergänzen Sie --country mit --download oder --postcodes mit einer eigenen Tabelle.",
  value: "WERT",
  header: "ÜBERSCHRIFT",
  sheet: "BLATT",
  dateOrder: "TMJ oder MTJ",
  decimalMark: "KOMMA oder PUNKT",
  next: (file, skips) =>
    `Zum Planen rufen Sie fieldweek solve mit ${file}${skips ? " und --skip-faulty-rows" : ""} auf.`,
  wouldHelp: "fieldweek prepare schlägt vor, was fehlt, auch für Listen mit nur Umsatz, Klassen oder Adressen.",
  recommended: (labels) => `Tipp: fieldweek prepare ergänzt die empfohlenen Einstellungen (${labels.join(", ")}).`,
};
