import type * as en from "../../en/pane/data";
import { format } from "../format";

const counted =
  (one: string, many: string) =>
  (count: number): string =>
    `${count.toLocaleString(format.locale)} ${count === 1 ? one : many}`;

export const data: typeof en.data = {
  ready: "Bereit zum Planen",
  notReady: "Einiges ist noch zu klären",
  unfilled: "Tragen Sie Ihre Kunden und ADM ein",
  customers: (count) => (count === 1 ? "Kunde" : "Kunden"),
  reps: () => "ADM",
  days: (count) => (count === 1 ? "Tag" : "Tage"),
  travel: {
    straightLine: "Die Fahrzeiten werden aus den Koordinaten geschätzt.",
    sheet: "Die Fahrzeiten stammen aus dem Blatt „Fahrzeiten“.",
    mixed: "Die Fahrzeiten stammen aus dem Blatt „Fahrzeiten“; die übrigen sind geschätzt.",
  },
  hiddenRows: (count, sheet) =>
    `${counted("ausgeblendete oder gefilterte Zeile", "ausgeblendete oder gefilterte Zeilen")(count)} in „${sheet}“ ${count === 1 ? "zählt" : "zählen"} mit.`,
  problems: counted("Problem", "Probleme"),
  questions: counted("Frage zu Ihren Spalten", "Fragen zu Ihren Spalten"),
  warnings: "Auffällige Zellen",
  error: "Problem",
  warning: "Warnung",
  skipped: "Ausgelassene Zeilen",
  inCalendar: "Im Kalender",
  assumed: "Was angenommen wurde",
  columns: {
    customers: "Spalten der Kunden",
    reps: "Spalten der ADM",
    bases: "Spalten der Standorte",
    places: "Spalten der weiteren Orte",
  },
  sheetOf: {
    customers: "Blatt mit den Kunden",
    reps: "Blatt mit den ADM",
    bases: "Blatt mit den möglichen Standorten",
    places: "Blatt mit den weiteren Orten",
  },
  automatic: "Automatisch finden",
  notUsed: "Nicht verwendet",
  handedOut: "Sehen die ADM",
  unused: (count) => `${count} ungenutzt`,
  usedAs: (header) => `Spalte „${header}“ verwenden als`,
  columnsHint: "Ihre Auswahl wird als Zeilen der Tabelle „Einstellungen“ gespeichert.",
  supplyColumn: "Ergänzen Sie die Spalte, oder wählen Sie hier:",
  takeFrom: "Aus dieser Spalte nehmen",
  chooseColumn: "Spalte wählen …",
  forAll: (field) => `${field}, für alle`,
  addForAll: "Ein Wert für alle Zeilen",
  chooseField: "Wofür?",
  apply: "Übernehmen",
  settings: "Einstellungen",
  settingsHint: "Graue Werte sind angenommen. Leeren Sie ein Feld, damit wieder die Vorgabe gilt.",
  roads: "Straßen und Adressen",
};
