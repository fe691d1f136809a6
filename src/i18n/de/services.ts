import type * as en from "../en/services";

const refused = (host: string): string => `${host} hat die Anfrage abgelehnt. Fragen Sie den Betreiber.`;

export const services: typeof en.services = {
  faults: {
    badUrl: () =>
      "Die Adresse des Dienstes muss mit https:// oder http:// beginnen und darf weder Benutzername noch Passwort enthalten.",
    badKey: () =>
      "Der Schlüssel enthält einen Zeilenumbruch oder ein unzulässiges Zeichen. Fügen Sie ihn noch einmal ein.",
    unreachable: (host) =>
      `${host} ist nicht erreichbar. Prüfen Sie Adresse und Netzwerk. Aus Excel oder dem Browser muss der Dienst https verwenden und Anfragen anderer Seiten erlauben (CORS).`,
    timeout: (host) => `${host} hat nicht rechtzeitig geantwortet. Versuchen Sie es später noch einmal.`,
    redirect: (host) =>
      `${host} verweist auf eine andere Adresse; dorthin wurde nichts gesendet. Geben Sie die neue Adresse des Dienstes ein.`,
    denied: (host) =>
      `${host} verweigert den Zugriff. Prüfen Sie den Schlüssel. Ist sein Tageskontingent verbraucht, machen Sie morgen weiter.`,
    busy: (host) =>
      `${host} war auch nach mehreren Versuchen überlastet oder gestört. Versuchen Sie es später noch einmal.`,
    unexpected: (host, kind) => `${host} antwortet nicht wie ${kind}. Prüfen Sie die Adresse und die Art des Dienstes.`,
    noMap: (host) =>
      `${host} kennt an diesen Orten keine Straßen. Prüfen Sie, ob seine Karte sie abdeckt und ob Breite und Länge vertauscht sind.`,
    refused,
    tooBig: refused,
    tooFar: refused,
    badPoint: refused,
  },
  replied: (detail) => `Die Antwort: „${detail}“`,
  retrying: (host, seconds) => `Noch keine Antwort von ${host}. Neuer Versuch in ${seconds} s`,
  stopped: "Angehalten.",
  goesOn: "Das Gefundene bleibt erhalten, und der nächste Lauf macht dort weiter.",
  notAgreed:
    "Die Arbeitsmappe hat sich seit Ihrer Zustimmung geändert, daher wurde nichts gesendet. Starten Sie neu, um zu sehen, was jetzt gesendet würde.",
  effort: (count, shown, time) =>
    `Das braucht ${count === 1 ? "eine Anfrage" : `etwa ${shown} Anfragen`}${time ? ` und mindestens ${time}` : ""}.`,
  keyIsSent: "Auch Ihr Schlüssel wird gesendet. Er wird nicht gespeichert.",
  notEncrypted: "Die Verbindung ist nicht verschlüsselt, weil die Adresse mit http:// beginnt.",
  donated:
    "Dieser Server lebt von Spenden. Lesen Sie zuerst seine Nutzungsregeln: Er erlaubt eine Anfrage pro Sekunde, nur für kleine, einmalige Aufgaben, und keine personenbezogenen oder vertraulichen Daten.",
  noTables: "In der Arbeitsmappe wurde keine Liste von Kunden oder ADM gefunden.",
};
