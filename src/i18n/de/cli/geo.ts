import type * as en from "../../en/cli/geo";

export const geo: typeof en.geo = {
  needsService: (kinds) => `Nennen Sie den Dienst mit --service (${kinds.join(", ")}) und --url.`,
  needsAgree: "Es wurde nichts gesendet. Um das Aufgeführte zu senden, ergänzen Sie --agree.",
  forExample: "Zum Beispiel:",
  question: (host) => `An ${host} senden? [j/N] `,
  declined: "Es wurde nichts gesendet.",
  downloadQuestion: (countries, host) =>
    `Postleitzahlen (${countries}) von ${host} laden? Keine Ihrer Anschriften wird gesendet. [j/N] `,
  needsDownload: (countries, host) =>
    `Um die Postleitzahlen (${countries}) von ${host} zu laden, ergänzen Sie --download, und --again für Zeilen, die inzwischen Koordinaten haben. Keine Ihrer Anschriften wird gesendet.`,
  kept: (file) => `Die Postleitzahlen liegen in ${file}.`,
  notKept: (reason) => `Die Postleitzahlen ließen sich nicht für den nächsten Lauf speichern. ${reason}`,
  badTableUrl: "FIELDWEEK_POSTCODES_URL muss die Adresse eines Ordners sein und mit https:// oder http:// beginnen.",
  tableOptions: "Hier wählt --country CODE ein Land und --postcodes DATEI eine PLZ-Tabelle.",
  commands: "Hier heißt „Koordinaten finden“ „fieldweek locate“, und „Fahrzeiten abrufen“ heißt „fieldweek roads“.",
  useOption: (name) => `Hier geht das mit --${name}.`,
  resume: (file) => `Zum Fortsetzen wenden Sie den Befehl auf ${file} an.`,
};
