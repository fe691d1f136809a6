import type * as en from "../../en/issues/log";
import { date } from "../reading";

export const logIssues: typeof en.logIssues = {
  logNotUsed: (sheet, setting) => [
    `Das Blatt „${sheet}“ enthält Daten und Kunden, wird aber nicht als Besuchsprotokoll gelesen.`,
    `Sollen die letzten Besuche von dort kommen, nennen Sie es in der Einstellung „${setting}“. Sonst tragen Sie dort (keine) ein.`,
  ],
  noLogOn: (sheet) => [
    `Es gibt kein Blatt „${sheet}“ mit den Spalten Datum und Kunde.`,
    "Berichtigen Sie den Namen oder die Überschriften, oder löschen Sie diese Zeile der Einstellungen.",
  ],
  logWithoutHeaders: (sheet) => [
    `Dem Blatt „${sheet}“ fehlen die Spalten Datum und Kunde, daher zählen seine Besuche nicht.`,
    "Geben Sie den beiden Spalten diese Überschriften.",
  ],
  emptyInLog: (header) => [`Bei diesem Besuch fehlt „${header}“.`, "Tragen Sie es ein, oder löschen Sie die Zeile."],
  unknownInLog: (text) => [
    `„${text}“ gehört nicht zu den Kunden, die geplant werden.`,
    "Ist es doch einer davon, schreiben Sie Nummer oder Namen wie in der Kundenliste.",
  ],
  ambiguousInLog: (text) => [`Mehrere Kunden heißen „${text}“.`, "Schreiben Sie die Kundennummer."],
  unknownResult: (header, text) => [
    `„${text}“ in „${header}“ sagt nicht, ob der Besuch stattfand.`,
    "Schreiben Sie „erledigt“, „ausgefallen“ oder „geplant“.",
  ],
  doneInFuture: (iso) => [
    `Dieser Besuch ist am ${date(iso)} als erledigt eingetragen, also in der Zukunft.`,
    "Berichtigen Sie das Datum, oder schreiben Sie „geplant“.",
  ],
};
