import type * as en from "../../en/pane/plan";

export const plan: typeof en.plan = {
  countOf: (count, all) => `${count} von ${all}`,
  marginIs: (margins, costs) =>
    `Der Deckungsbeitrag ergibt sich aus ${margins} für die Besuche, abzüglich ${costs} für Fahrten, Tage und Nächte.`,
  steered:
    "Steuerung ist das Gewicht von Rhythmus und Zuständigkeit. Sie ist kein Geld und steckt nicht im Deckungsbeitrag.",
  assumed: "Dieser Plan nimmt an",
  acceptAssumed: "Das stimmt",
  brokenRules: "Verletzte Regeln",
  givenUp: "Aufgegeben",
  changes: "Was sich geändert hat",
  unchanged: "Nichts hat sich geändert.",
  valueMoved: (before, now) => `Der Deckungsbeitrag ging von ${before} auf ${now}.`,
  noValueBefore: "Der vorige Plan verletzte eine Regel; sein Deckungsbeitrag wird daher nicht verglichen.",
  comparison: "Vergleich mit heute",
  today: "Heutige Gebiete",
  free: "Freie Zuordnung",
  leftOut: "Nicht besucht",
  reason: "Grund",
  allReasons: "Alle Gründe",
};
