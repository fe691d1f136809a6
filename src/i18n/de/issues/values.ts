import type * as en from "../../en/issues/values";
import { EXPECTED, n } from "../reading";

export const valueIssues: typeof en.valueIssues = {
  badValue: (header, text, expected) => [
    `„${text}“ ist als „${header}“ nicht verständlich.`,
    `Geben Sie ${EXPECTED[expected]} ein.`,
  ],
  errorValue: (header, text) => [
    `„${header}“ enthält den Fehler ${text}.`,
    "Korrigieren Sie die Formel, oder tippen Sie den Wert ein.",
  ],
  notCalculated: (header) => [
    `Die Formeln für „${header}“ ergeben in keiner Zeile einen Wert.`,
    "Stammt die Datei aus einem anderen Programm, öffnen Sie sie in Excel und speichern Sie sie neu.",
  ],
  outOfRange: (header, text, least, most) => [
    `„${header}“ kann nicht ${text} sein.`,
    `Geben Sie ${most === Infinity ? `mindestens ${n(least)}` : `eine Zahl von ${n(least)} bis ${n(most)}`} ein.`,
  ],
  ambiguousNumber: (header, text) => [
    `„${text}“ in „${header}“ lässt sich mit Nachkommastellen oder mit Tausendern lesen.`,
    "Geben Sie es als Zahl ein, oder ergänzen Sie die Einstellung „Dezimalzeichen“ mit „Komma“ oder „Punkt“.",
  ],
  ambiguousDate: (header, text) => [
    `„${text}“ in „${header}“ lässt sich mit dem Tag oder dem Monat vorn lesen.`,
    "Schreiben Sie es wie 13.01.2027, oder ergänzen Sie die Einstellung „Datumsfolge“ mit TMJ oder MTJ.",
  ],
  ambiguousWord: (where, text) => [
    `„${text}“ in „${where}“ bedeutet in jeder der Sprachen, die diese Liste mischt, etwas anderes.`,
    "Schreiben Sie das Wort aus, oder bleiben Sie bei einer Sprache.",
  ],
  turnedIntoDate: (header) => [
    `„${header}“ enthält ein Datum. Excel macht aus Eingaben wie 9-12 oder 1.5 ein Datum.`,
    "Formatieren Sie die Zelle als Text oder Zahl und tippen Sie den Wert neu ein.",
  ],
  wrongUnit: (header) => [
    `„${header}“ hat keine verwendbare Zeiteinheit.`,
    "Geben Sie Stunden oder Minuten an und nennen Sie die Einheit in der Überschrift.",
  ],
  needsNumberFormat: (header, time, number) => [
    `Eine Formel sieht nicht, ob „${header}“ ${time} oder ${number} bedeutet.`,
    "Schreiben Sie bei Zeiten (h:mm) in die Überschrift, oder den Wert mit seiner Einheit.",
  ],
  formulasWouldDiffer: (header, time, number) => [
    `„${header}“ wird als ${time} gelesen, aber Formeln wie TOURVALUE sehen nur ${number}.`,
    "Schreiben Sie (h:mm) in die Überschrift, oder die ganze Spalte auf dieselbe Art.",
  ],
  decimalTime: (header, text, time) => [
    `${text} in „${header}“ gilt als Dezimalstunden, also ${time}.`,
    "Schreiben Sie Uhrzeiten mit Doppelpunkt. Sind Dezimalstunden gemeint, schreiben Sie (Std.) in die Überschrift.",
  ],
  suspiciousDuration: (header, text, time) => [
    `${text} in „${header}“ gilt als ${time} Stunden; das sieht nach der falschen Einheit aus.`,
    "Schreiben Sie (Min.) oder (Std.) in die Überschrift, je nachdem, was gemeint ist.",
  ],
  endsBeforeStart: (header, text) => [
    `„${header}“ endet vor dem Beginn: ${text}.`,
    "Korrigieren Sie die Zeiten; Nachmittage schreiben sich wie 14:00.",
  ],
  colonForComma: (header, text) => [
    `„${text}“ in „${header}“ wird gelesen, als stünde zwischen den Zeiträumen ein Komma.`,
    "Ersetzen Sie den Doppelpunkt dort durch ein Komma.",
  ],
};
