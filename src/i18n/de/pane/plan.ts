import type * as en from "../../en/pane/plan";

export const plan: typeof en.plan = {
  countOf: (count, all) => `${count} von ${all}`,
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
  handOut: "Verteilen",
  agenda: "Agenda anzeigen",
  agendaHint: "Eine Seite je ADM, druckfertig, mit einem Navigationslink je Tour.",
  agendaInFile: "Die heruntergeladene Arbeitsmappe enthält eine druckfertige Agenda mit einer Seite je ADM.",
  weekOf: "Woche vom",
  calendarFor: "Kalender für",
  saveCalendars: "Kalenderdateien speichern",
  calendarHint: "Ein Termin je Besuch. Ein erneuter Import aktualisiert die Termine und sagt entfallene ab.",
  startsOn: (date) => `Der Plan beginnt am Montag, ${date}.`,
  notNoted:
    "Die Dateien sind fertig, aber die Mappe konnte sie nicht vermerken; spätere Dateien sagen ihre Besuche daher nicht ab.",
  checkFirst: "Prüfen Sie zuerst den Plan, damit das Verteilte zur Arbeitsmappe passt.",
  breaksRules: "Dieser Plan verletzt Regeln. Er wird so verteilt, wie er ist.",
  noDownloads:
    "Excel für Mac kann aus einem Aufgabenbereich keine Dateien speichern. Öffnen Sie Fieldweek im Browser, und legen Sie die gespeicherte Mappe dort ab.",
  openBrowser: "Im Browser öffnen",
};
