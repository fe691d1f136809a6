import type * as en from "../../en/pane/calendar";

export const calendar: typeof en.calendar = {
  title: "Kalender und Feiertage",
  inPlan: (count) => `${count} in diesem Plan`,
  about: "Urlaub, Krankheit, Telefonate und Treffen gehören auf das Blatt Kalender, je eines in eine Zeile.",
  addSheet: "Blatt Kalender anlegen",
  holidays: "Feiertage",
  country: "Land",
  choose: "Wählen…",
  region: "Region",
  nationwide: "Nur landesweite",
  forWhom: "Für",
  everyone: "Alle ADM",
  addHolidays: "Feiertage eintragen",
  workOnHolidays: "Wir arbeiten an Feiertagen",
  no: "Nein",
  importTitle: "Der eigene Kalender eines ADM",
  importHint:
    "Exportieren Sie ihn aus Outlook, Google oder Apple als .ics-Datei. Belegte Zeiten werden eingetragen; nichts wird hochgeladen.",
  rep: "ADM",
  byFileName: "Wie die Datei heißt",
  timeZone: "Zeitzone",
  automatic: "Automatisch",
  importFiles: "Kalenderdateien importieren…",
  working: "Einen Moment…",
};
