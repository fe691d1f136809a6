import type * as en from "../../en/issues/calendar";
import { some } from "../reading";

export const calendarIssues: typeof en.calendarIssues = {
  noHoursInWeekdays: (headers) => [
    `Unter ${some(headers.map((header) => `„${header}“`))} stehen keine Arbeitszeiten; daraus folgt also keine Regel.`,
    "Falls Arbeitszeiten gemeint sind, schreiben Sie sie als 8-17 oder als frei.",
  ],
  unknownSite: (header, text, sheet) => [
    `„${text}“ in „${header}“ ist kein Ort, den diese Arbeitsmappe kennt.`,
    `Nennen Sie einen ADM, einen Kunden oder eine Zeile des Blatts ${sheet}, oder geben Sie Koordinaten ein. Für eine Anschrift verwenden Sie „Koordinaten finden“.`,
  ],
  ambiguousSite: (header, text) => [
    `„${text}“ in „${header}“ passt zu mehreren Orten.`,
    "Geben Sie jedem einen eigenen Namen.",
  ],
  baseInstead: ({ cause, remedy }) => [`${cause} Es gilt der Standort.`, remedy],
  calendarNotUsed: (sheet, setting) => [
    `Das Blatt „${sheet}“ enthält Daten und ADM, wird aber nicht als Kalender der ADM gelesen.`,
    `Soll der Plan es beachten, nennen Sie es in der Einstellung „${setting}“. Mit (keine) entfällt dieser Hinweis.`,
  ],
  noCalendarOn: (sheet) => [
    `Es gibt kein Blatt „${sheet}“ mit den Spalten Datum und ADM.`,
    "Berichtigen Sie den Namen oder die Überschriften, oder löschen Sie diese Zeile der Einstellungen.",
  ],
  entryWithoutDate: (header) => [
    `Diesem Eintrag fehlt „${header}“.`,
    "Geben Sie ein Datum ein oder einen Wochentag für jede Woche.",
  ],
  entryWithoutRep: (header) => [
    `„${header}“ ist leer.`,
    "Nennen Sie einen oder mehrere ADM, oder schreiben Sie „Alle“.",
  ],
  repeatNeedsDate: (text) => [
    `„${text}“ sagt nicht, in welcher Woche die Wiederholung beginnt.`,
    "Geben Sie das Datum des ersten Termins ein.",
  ],
  lastBeforeFirst: (last, first) => [`„${last}“ liegt vor „${first}“.`, "Berichtigen Sie eines von beiden."],
  entryEndsBeforeStart: (times) => [
    `Der Eintrag endet nicht nach seinem Beginn: ${times}.`,
    "Seine Zeiten gelten an jedem seiner Tage. Ein halber Tag am Rand eines Zeitraums braucht eine eigene Zeile.",
  ],
  meetingNeedsTimes: (from, to) => [
    `Ein Treffen an einem Ort braucht „${from}“ und „${to}“.`,
    "Geben Sie beide Zeiten ein oder keine, wenn es den ganzen Tag dauert.",
  ],
  twoMeetings: (name, other, cell) => [
    `„${name}“ überschneidet sich mit „${other}“ in ${cell}, das an einem anderen Ort ist.`,
    "Ändern Sie die Zeiten oder die teilnehmenden ADM.",
  ],
  twoEnds: (name, other, cell) => [
    `„${name}“ und „${other}“ in ${cell} geben einem Tag zwei Startorte oder zwei Endorte.`,
    "Löschen Sie eines von beiden.",
  ],
  appointmentClash: (customer, entry, cell) => [
    `Der Termin bei „${customer}“ kollidiert mit „${entry}“ in ${cell}.`,
    "Verschieben Sie eines von beiden, oder geben Sie den Termin einem anderen ADM.",
  ],
  lockClash: (rep, customer, entry, cell) => [
    `Der gesperrte Besuch von ${rep} bei „${customer}“ kollidiert mit „${entry}“ in ${cell}.`,
    "Entfernen Sie die Sperre, oder ändern Sie den Eintrag.",
  ],
  lockLacksMeeting: (rep, entry, cell) => [
    `Im gesperrten Tag von ${rep} fehlt „${entry}“ aus ${cell}.`,
    "Entfernen Sie die Sperre, oder ändern Sie den Eintrag.",
  ],
};
