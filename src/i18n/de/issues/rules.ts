import type * as en from "../../en/issues/rules";
import { date, n } from "../reading";

export const ruleIssues: typeof en.ruleIssues = {
  tooManyDays: (value, limit) => [
    `${n(value)} ist zu viel: Eine Woche hat höchstens 7 Tage und ein Plan höchstens ${limit}.`,
    `Setzen Sie Tage auf die Arbeitstage einer Woche und Wochen auf höchstens ${limit / 7}.`,
  ],
  noWeekOf: () => [
    "Es gibt Datumsangaben, aber nichts sagt, welche Woche geplant wird.",
    "Ergänzen Sie die Einstellung „Woche vom“ mit dem Datum des ersten Montags im Plan.",
  ],
  weekOfAssumed: (monday) => [
    `Datumsangaben zählen ab Montag, ${date(monday)}, weil keine Woche angegeben ist.`,
    "Ergänzen Sie die Einstellung „Woche vom“ mit dem Datum des ersten Montags im Plan.",
  ],
  notMonday: (given, monday) => [
    `Der ${date(given)} ist kein Montag; der Plan beginnt daher am ${date(monday)}.`,
    "Geben Sie den Montag der gemeinten Woche ein.",
  ],
  dateSystem: () => [
    "Formeln brauchen als „Woche vom“ einen Montag, in einer Mappe ohne 1904-Datumswerte.",
    "Geben Sie einen Montag ein, oder schalten Sie diese in den erweiterten Excel-Optionen aus und prüfen Sie die Daten.",
  ],
  beyondWeek: (days) => [
    `Der Plan hat nur die ersten ${days} Tage der Woche; die späteren hier entfallen.`,
    "Erhöhen Sie die Einstellung „Tage“, um sie zu planen.",
  ],
  noEffect: (header, needed) => [`„${header}“ hat ohne „${needed}“ keine Wirkung.`, "Füllen Sie auch das aus."],
  minAboveMax: (least, most) => [
    `Es sollen mindestens ${least}, aber höchstens ${most} Besuche sein.`,
    "Ändern Sie eine der beiden Angaben.",
  ],
  unknownRep: (header, text) => [
    `„${text}“ in „${header}“ ist kein ADM.`,
    "Verwenden Sie eine Nummer oder einen Namen aus der ADM-Liste, mit Semikolons zwischen mehreren.",
  ],
  ambiguousRep: (header, text) => [
    `„${text}“ in „${header}“ passt auf mehrere ADM.`,
    "Verwenden Sie die genaue Nummer.",
  ],
  unknownCurrentRep: (header, text) => [
    `„${text}“ in „${header}“ bezeichnet keinen bestimmten ADM. Diese Kunden gelten als bisher unbetreut.`,
    "Verwenden Sie eine Nummer oder einen Namen aus der ADM-Liste.",
  ],
  twoClassTables: (taken, other) => [
    `Bei ${taken} und bei ${other} beginnt je eine Tabelle der Klassen.`,
    "Legen Sie die richtige allein auf ein Blatt „Klassen“, oder setzen Sie „Klassen verwenden“ auf Nein.",
  ],
  classTwice: (label, first) => [
    `Die Klasse „${label}“ steht schon in ${first}.`,
    "Löschen Sie eine der beiden Zeilen.",
  ],
  classColumnNotUsed: (header) => [
    `„${header}“ in der Tabelle der Klassen wird nicht verwendet.`,
    "Soll die Spalte gelten, nennen Sie sie „Besuch alle (Tage)“, „Besuchsdauer (Min.)“, „Deckungsbeitrag“ oder „Marge %“.",
  ],
  unknownClass: (label) => [
    `Die Klasse „${label}“ fehlt in der Tabelle der Klassen; ihre Kunden erhalten von dort nichts.`,
    "Ergänzen Sie eine Zeile dafür, oder korrigieren Sie die Bezeichnung.",
  ],
  wordForFigure: (header, text, count) => [
    `„${text}“ in „${header}“ ist keine Zahl und gilt als leer${count > 1 ? `, ebenso ${n(count - 1)} weitere Zellen` : ""}.`,
    "Tragen Sie eine Schätzung ein, wenn Sie eine haben.",
  ],
  yearlyProfit: (header, median) => [
    `„${header}“ gilt als Deckungsbeitrag eines Besuchs, aber Zahlen wie ${n(median)} sehen nach Jahreswerten aus. Die Fahrzeit zählt dann fast nichts.`,
    "Falls das zutrifft, wählen Sie die Spalte als Jahresumsatz oder Jahresdeckungsbeitrag, und setzen Sie „Planen nach“ auf Umsatz.",
  ],
  mustButNotDue: (name) => [
    `„${name}“ ist noch nicht fällig, wird als Pflichtbesuch aber eingeplant.`,
    "Entfernen Sie den Pflichtbesuch, wenn er warten kann.",
  ],
  twoTimes: (first, second) => [
    `Der Termin ist zugleich um ${first} und um ${second}.`,
    "Geben Sie die Uhrzeit nur einmal an.",
  ],
  vagueAppointments: (text) => [
    `„${text}“ nennt mehrere Termine, aber nicht für jeden den Tag.`,
    "Geben Sie die Daten ein.",
  ],
  appointmentOutsidePlan: () => [
    "Dieser Termin liegt an keinem Arbeitstag des Plans und wirkt sich nicht auf ihn aus.",
    "Vergleichen Sie den Tag mit den Einstellungen „Woche vom“ und „Tage“.",
  ],
  appointmentOutsideHours: (time) => [
    `Der Termin um ${time} passt nicht zu den Zeiten des Kunden. Er gilt trotzdem.`,
    "Prüfen Sie Tag und Uhrzeit.",
  ],
  appointmentWhenClosed: () => [
    "Die Zeiten des Kunden lassen für diesen Termin keinen Platz.",
    "Ändern Sie die Zeiten, oder geben Sie dem Termin Tag und Uhrzeit.",
  ],
  appointmentRepNotAllowed: (rep) => [
    `Der Termin ist mit „${rep}“, aber dieser ADM ist hier nicht erlaubt.`,
    "Ändern Sie eine der beiden Angaben.",
  ],
  appointmentRepFaulty: (rep) => [
    `Der Termin ist mit „${rep}“, dessen Zeile einen Fehler hat.`,
    "Korrigieren Sie die Zeile dieses ADM.",
  ],
};
