import type { TableKind } from "../../sheets/read/catalogue";
import type * as en from "../en/reading";
import { formatWith } from "../figures";
import { format } from "./format";

const { number, list } = formatWith(format);

export const n = (figure: number): string => number(figure, 6);
export const some = (items: string[]): string => list(items, { most: 5 });
export const date = (iso: string): string => iso.split("-").reverse().join(".");

/** As they stand after "Liste der". */
export const TABLES: Record<TableKind, string> = {
  customers: "Kunden",
  reps: "ADM",
  bases: "möglichen Standorte",
  places: "weiteren Orte",
};

export const EXPECTED: Record<en.Expected, string> = {
  number: "eine Zahl",
  wholeNumber: "eine ganze Zahl",
  positiveNumber: "eine Zahl über 0",
  degrees: "Grad wie 54,32",
  coordinates: "Breiten- und Längengrad wie 54,32; 10,13",
  time: "eine Uhrzeit wie 8:30",
  duration: "eine Dauer wie 30 Min. oder 1:30",
  interval: "eine Anzahl Tage oder einen Abstand wie 4 Wochen",
  date: "ein Datum wie 13.01.2027",
  days: "Wochentage wie Mo, Mi-Fr oder Daten wie 13.01.2027",
  hours: "Zeiten wie Mo-Fr 9-12, 14-18; Sa geschlossen, ohne Anmerkungen oder Daten",
  repeat: "wöchentlich, alle 2 Wochen, monatlich oder jährlich",
  yesNo: "Ja oder Nein",
  distanceUnit: "km, Meilen oder Nein",
  decimalMark: "„Komma“ oder „Punkt“",
  dateOrder: "TMJ oder MTJ",
  share: "einen Anteil wie 22 % oder 0,22",
  stepIn: "Nein, Ja, einen Betrag wie 50 oder eine Fahrzeit wie 30 Min.",
  planBy: "Deckungsbeitrag, Umsatz, Klasse oder Besuchen",
};

/** As they stand after "enthält wohl". */
export const CONTENTS: typeof en.CONTENTS = {
  hours: "Öffnungs- oder Arbeitszeiten",
  times: "Uhrzeiten",
  weekdays: "Wochentage",
  dates: "Datumsangaben",
  intervals: "Abstände zwischen Besuchen",
  coordinates: "Koordinaten",
  degrees: "Koordinaten",
  reps: "ADM",
  status: "einen Status",
  rule: "eine Regel",
};

export const reading: typeof en.reading = {
  settingAssumed: (label, value) => `${label} ist nicht angegeben; angenommen wird ${n(value)}.`,
  vaguePositions: (count) =>
    `${count === 1 ? "Ein Kunde ist" : `${n(count)} Kunden sind`} nur nach PLZ oder Ort verortet; eine übliche Fahrt in diesem Gebiet ist eingerechnet.`,
  distanceCost: (perHour, speed, inMiles) =>
    `Die Kosten pro ${inMiles ? "Meile" : "km"} erhöhen die Kosten pro Stunde um ${n(perHour)}, bei üblichen ${n(speed)} ${inMiles ? "mph" : "km/h"}.`,
  calibrated: (count, local, far) =>
    `Fahrten ohne Fahrzeit werden nach ${count === 1 ? "der einen bekannten Fahrt" : `${n(count)} bekannten Fahrten`} geschätzt: ${Math.round(100 * local)} % der üblichen Zeit auf kleinen Straßen und in Städten, ${Math.round(100 * far)} % auf langen Strecken.`,
  tableGuessed: (table, cell) => `Die Liste bei ${cell} gilt als Liste der ${TABLES[table]}.`,
  totalsLeftOut: (cells) => `Als Summen übergangen: ${some(cells)}.`,
  inactiveLeftOut: (header, statuses, rows) =>
    `Ausgelassen, weil unter „${header}“ ${some(statuses.map((status) => `„${status}“`))} steht: ${rows.length > 1 ? "Zeilen" : "Zeile"} ${some(rows)}.`,
  likewise: (cells) => `Ebenso in ${n(cells.length)} weiteren Zellen: ${some(cells)}.`,
  idsMade: (table) =>
    `Wo in der Liste der ${TABLES[table]} die Nummer fehlt, gilt der Name oder der Platz in der Liste.`,
  unitGuessed: (header, isMinutes) => `Zahlen in „${header}“ gelten als ${isMinutes ? "Minuten" : "Stunden"}.`,
  pointIsColon: (header) => `In „${header}“ gilt Text wie 8.30 als 8:30.`,
  shiftAssumed: (from, to) => `Arbeitszeiten sind nicht angegeben; die ADM arbeiten von ${from} bis ${to}.`,
  breakAssumed: (from, to) => `Eine Pause, der eine Uhrzeit fehlt, beginnt zwischen ${from} und ${to}.`,
  nightsAreFree: "Wo keine Kosten pro Nacht angegeben sind, kostet eine Übernachtung nichts.",
  emptyDayIsClosed: "Hat ein Kunde Zeiten für einige Wochentage, gilt ein leerer Wochentag als geschlossen.",
  emptyDayIsOff: "Wo die Wochentage eines ADM einzeln ausgefüllt sind, gilt ein leerer Wochentag als frei.",
  longerForMeeting: (rep, meeting, from, to) =>
    `Für „${meeting}“ mit An- und Rückfahrt geht der Tag von ${rep} von ${from} bis ${to}.`,
  fewerVisitsInShortWeek:
    "Hat eine Woche weniger mögliche Tage als ein Kunde Besuche pro Woche, gibt es an jedem einen.",
  untitledEntry: "Kalendereintrag",
  tableArgument: (position) => `Tabelle ${position}`,
  classesGuessed: (cell) => `Die Tabelle bei ${cell} gilt als Tabelle der Klassen.`,
  valueFormula: (response, factors) =>
    `Wert eines Besuchs = ${[n(response), ...factors].join(" × ")} ÷ Besuche im Jahr.`,
  visitsAssumed: (visits) => `Für Kunden ohne Rhythmus werden ${visits} Besuche im Jahr angenommen.`,
  classOrder: (labels) => `Reicht die Zeit nicht, zählen die Klassen in der Reihenfolge ${some(labels)}.`,
  noMoney: "Der Plan macht so viele Besuche wie möglich, mit der geringsten Fahrzeit. Er rechnet nicht mit Geld.",
  planBy: { profit: "Deckungsbeitrag", revenue: "Umsatz", class: "Klasse", visits: "Besuchen" },
  yes: "Ja",
  allReps: "Alle",
  no: "Nein",
  useSheet: (sheet) => `„${sheet}“ verwenden`,
  useAs: (field) => `Als ${field} verwenden`,
  ignoreColumn: "Ignorieren",
  forgetChoice: "Diese Wahl verwerfen",
  logRowsUnused: (count) =>
    count === 1 ? "Die Zeile zählt nicht." : `${n(count)} solche Zeilen des Protokolls zählen nicht.`,
  remoteContacts: (sheet, count) =>
    `Telefonate, E-Mails und Ähnliches auf dem Blatt „${sheet}“ zählen nicht als Besuche (${n(count)}).`,
  takenAsDone: (sheet, count) =>
    `Besuche auf dem Blatt „${sheet}“, die weder erledigt noch ausgefallen heißen, gelten als erledigt (${n(count)}).`,
  keepWeek: "Diese Woche festlegen",
  gapsEstimated: (count) => `Fahrten ohne Fahrzeit, die nach der Luftlinie geschätzt werden: ${n(count)}.`,
  estimateThem: "Fehlende Zeiten schätzen",
  useWayBack: "Gleiche Zeit in beide Richtungen",
};
