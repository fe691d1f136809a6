import type * as en from "../en/problem";

export const problem: typeof en.problem = {
  kinds: {
    object: "ein Objekt in { }",
    list: "eine Liste in [ ]",
    text: "einen Text in Anführungszeichen",
    id: "einen nicht leeren Text in Anführungszeichen",
    flag: "true oder false",
    number: "eine Zahl",
    notNegative: "eine Zahl ab 0",
    positive: "eine Zahl über 0",
    hoursOrNull: "Stunden ab 0 oder null für eine fehlende Verbindung",
    drive: "eine Liste aus Start, Ziel und Stunden",
  },
  between: (least, most) => `eine Zahl von ${least} bis ${most}`,
  whole: (least, most) =>
    most === Infinity ? `eine ganze Zahl ab ${least}` : `eine ganze Zahl von ${least} bis ${most}`,
  oneOf: (values) => values.join(" oder "),
  problem: "Das Problem",
  wrong: (found, wanted) => `${found} ist nicht erlaubt. Geben Sie ${wanted} an.`,
  missing: "Dieses Feld fehlt. Ergänzen Sie es.",
  unknown: (known) => `Dieses Feld ist unbekannt. Entfernen Sie es, oder verwenden Sie eines von: ${known.join(", ")}.`,
  misspelt: (known) => `Dieses Feld ist unbekannt. Schreiben Sie "${known}".`,
  tooMany: (count, limit) => `Es sind ${count}; die Grenze liegt bei ${limit}. Teilen Sie das Problem auf.`,
  duplicate: (value, first) => `${value} steht schon in ${first}. Ändern oder entfernen Sie einen der Einträge.`,
  unknownRep: (id) => `Kein ADM hat die ID ${id}. Korrigieren Sie sie, oder ergänzen Sie den ADM.`,
  unknownCustomer: (id) => `Kein Kunde hat die ID ${id}. Korrigieren Sie sie, oder ergänzen Sie den Kunden.`,
  unknownPlace: (id) => `Kein Eintrag in "places" hat die ID ${id}. Korrigieren Sie sie, oder ergänzen Sie den Ort.`,
  overlaps: (other) =>
    `Diese Zeit überschneidet sich mit ${other}. Fassen Sie beide zusammen, oder korrigieren Sie eine.`,
  reversed: (upper, field, lower) => `${upper} ist kleiner als "${field}" (${lower}). Korrigieren Sie einen der Werte.`,
  matrixSize: (count, places) =>
    `Es sind ${count} Einträge. Geben Sie ${places} an: einen je ADM, danach einen je Kunde, danach einen je Eintrag in "places".`,
  halfTrip: (day) =>
    `Eine Reise mit Übernachtung wird nur als Ganzes gesperrt. Sperren Sie auch die Tour dieses ADM an Tag ${day}.`,
  nightNotAllowed: `Eine Übernachtung braucht einen Besuch, einen Folgetag und "overnight" beim ADM. Ergänzen Sie das, oder entfernen Sie dieses Feld.`,
  more: (count) => `… und ${count} weitere.`,
};
