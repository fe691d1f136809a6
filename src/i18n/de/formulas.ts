import type * as en from "../en/formulas";

export const formulas: typeof en.formulas = {
  errorInArgument: (error) => `Ein Argument enthält den Fehler ${error}.`,
  unknown: {
    rep: (text) => `In den Tabellen gibt es keinen ADM „${text}“.`,
    customer: (text) => `In den Tabellen gibt es keinen Kunden „${text}“.`,
    place: (text) => `In den Tabellen, die die Formel erhalten hat, gibt es keinen ADM oder Kunden „${text}“.`,
  },
  ambiguous: (text, labels) => `„${text}“ passt zu mehreren Orten. Schreiben Sie ${labels}.`,
  idOrRow: (number, header) =>
    `${number} kann eine Nummer unter „${header}“ sein oder der Platz einer Zeile in der Liste. Wählen Sie „Einrichten“, und übergeben Sie dann alle Spalten der Liste und die Einstellungen.`,
  zeroInList: (label) =>
    `Excel übergibt leere Zellen mitunter als 0, und das ist auch eine Nummer. Schreiben Sie dafür „${label}“, und markieren Sie keine leere Zelle.`,

  inTable: (table, row, column, cause) => `Tabelle ${table}, Zeile ${row}, Spalte ${column}: ${cause}`,
  zeroOrEmpty:
    "Excel übergibt leere Zellen mitunter als 0, und hier macht das einen Unterschied. Nehmen Sie eine leere Zeile unter der Tabelle in den Bereich auf, oder tippen Sie '0 für null.",
  notATable: (text) => `„${text}“ ist ein einzelner Wert und keine Tabelle.`,

  tooWide: (columns) =>
    `Orte sind eine Spalte mit Nummern oder zwei mit Koordinaten, nicht ${columns} Spalten. Setzen Sie eine Zeile mit Nummern in MTRANS.`,
  tooManyCells: (starts, ends) =>
    `${starts} mal ${ends} Orte sind mehr als eine Million Fahrzeiten. Markieren Sie weniger Zeilen.`,
  notCoordinates: (text) => `Zwei Spalten sind Koordinaten, aber „${text}“ sind keine zwei Zahlen.`,
  notOnGlobe: (text) =>
    `„${text}“ sind kein Breiten- und Längengrad. Übergeben Sie für X und Y auch die Einstellungen mit „Stunden pro Einheit“.`,
  coordinatesWithRoads:
    "Eine Fahrzeitentabelle kennt Orte nach Nummern, nicht nach Koordinaten. Geben Sie Nummern an, oder lassen Sie die Tabelle weg.",
  noRoad: (from, to) => `Es gibt keine Verbindung von „${from}“ nach „${to}“.`,

  noMoney: "Diese Mappe plant ohne Geld; eine Tour hat daher keinen Wert. Siehe die Einstellung „Planen nach“.",
  oneRep: "Das erste Argument ist die Nummer oder der Name eines ADM.",
  stopsInABlock: (rows, columns) =>
    `Die Stopps sind eine Zeile oder eine Spalte, nicht ${rows} Zeilen mit ${columns} Spalten.`,
  nightWithoutStop: (word) =>
    `„${word}“ muss auf einen Stopp folgen: Der ADM übernachtet beim letzten Kunden des Tages.`,
  oneDay: "Auf die Stopps darf nur ein einzelner Wert folgen: der Tag.",
  notADay: (text) =>
    `„${text}“ ist weder eine Tabelle noch ein Tag. Schreiben Sie einen Wochentag, ein Datum oder die Nummer des Tages ab 1.`,
  dateWithoutWeek:
    "Ein Datum braucht die Einstellung „Woche vom“. Übergeben Sie die Einstellungen damit, oder schreiben Sie den Wochentag.",
  dateOutsidePlan: (weekOf) =>
    `Das Datum liegt nicht im Plan, der am ${weekOf.split("-").reverse().join(".")} beginnt.`,

  appointment: (customer, day, time, rep) =>
    `Die Tour passt nicht zum Termin bei ${customer} am ${day}${time && ` um ${time}`}${rep && ` mit ${rep}`}.`,
  meeting: (name, day, time) => `Die Tour passt nicht zur Besprechung am ${day}${time && ` um ${time}`} (${name}).`,
  shortDay: (rep, day, from, to) => `Am ${day} arbeitet ${rep} nur von ${from} bis ${to}.`,
  startsAt: (rep, place) => `${rep} startet woanders (${place}).`,
  endsAt: (rep, place) => `${rep} beendet den Tag woanders (${place}).`,
  onDayOfTrip: (day, cause) => `Tag ${day} der Reise: ${cause}`,
  fitsNoDay: (day, cause) => `Passt an keinem Tag. Am ehesten am ${day}: ${cause}`,
};
