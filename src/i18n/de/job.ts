import type * as en from "../en/job";

export const job: typeof en.job = {
  inputsChanged: (what) =>
    `Die Eingaben haben sich während der Berechnung geändert: ${what}. Der Plan gilt für den vorherigen Stand; optimieren Sie erneut, um die Änderungen zu übernehmen.`,
  nowFaulty: (cause) => `sie enthalten jetzt einen Fehler (${cause})`,
  added: (names) => `${names} hinzugefügt`,
  removed: (names) => `${names} entfernt`,
  changed: (names) => `${names} geändert`,
  settings: "Einstellungen oder Fahrzeiten geändert",
  noMap: (detail) => `Die Karte konnte nicht gezeichnet werden (${detail}). Die übrigen Blätter sind vollständig.`,
};
