import type * as en from "../../en/sheets/tours-sheet";

export const toursSheet: typeof en.toursSheet = {
  name: "Touren",
  hint: "Sie können die gelben Spalten ändern und Zeilen einfügen oder löschen. Wählen Sie dann „Plan prüfen“ oder „Woche optimieren“.",
  header: {
    rep: "ADM",
    repName: "ADM-Name",
    day: "Tag",
    order: "Reihenfolge",
    customer: "Kunde",
    name: "Name",
    lock: "Sperre",
    leave: "Abfahrt",
    drive: "Fahrt",
    parking: "Parken",
    arrival: "Ankunft",
    wait: "Warten",
    start: "Beginn",
    end: "Ende",
    margin: "DB",
    driveHome: "Heimfahrt",
    home: "Rückkehr",
    value: "DB der Tour",
    break: "Pause",
    night: "Übernachtung",
    steering: "Steuerung",
    costs: "Kosten der Tour",
    hours: "Arbeitszeit",
    startsAt: "Startort",
    endsAt: "Zielort",
    visits: "Besuche",
    calendar: "Kalender",
    fault: "Verletzte Regel",
  },
  lock: { visit: "Besuch", confirmed: "bestätigt", tour: "Tour", day: "Tag" },
  yes: "ja",
  countOf: (count, most) => `${count} von ${most}`,

  noColumn: (header) => [
    `Die Spalte „${header}“ fehlt, daher lässt sich der Plan in diesem Blatt nicht lesen.`,
    "Stellen Sie die Spalte oder ihre Überschrift wieder her, oder löschen Sie das Blatt, um zum letzten Plan zurückzukehren.",
  ],
  empty: (header) => [`In dieser Zeile fehlt „${header}“.`, "Ergänzen Sie die Angabe, oder löschen Sie die Zeile."],
  unknown: {
    rep: (typed) => [
      `Es gibt keinen ADM „${typed}“.`,
      "Geben Sie ID oder Namen eines ADM ein, oder löschen Sie die Zeile.",
    ],
    customer: (typed) => [
      `Es gibt keinen Kunden „${typed}“.`,
      "Geben Sie ID oder Namen eines Kunden ein, oder löschen Sie die Zeile.",
    ],
  },
  ambiguous: (typed, ids) => [`„${typed}“ kann ${ids} bedeuten.`, "Geben Sie die ID ein."],
  badDay: (typed, first, last) => [
    `„${typed}“ bezeichnet keinen bestimmten Tag des Plans.`,
    `Geben Sie einen Tag von „${first}“ bis „${last}“ ein.`,
  ],
  badOrder: (typed) => [
    `Die Reihenfolge „${typed}“ ist keine Zahl.`,
    "Geben Sie eine Zahl wie 2 oder 2,5 ein, oder lassen Sie die Zelle leer.",
  ],
  badLock: (typed) => [
    `„${typed}“ ist keine Sperre.`,
    "Wählen Sie „Besuch“, „bestätigt“, „Tour“ oder „Tag“, oder lassen Sie die Zelle leer.",
  ],
  badNight: (typed) => [`„${typed}“ ist weder ja noch nein.`, "Geben Sie „ja“ ein, oder lassen Sie die Zelle leer."],
  badStart: (typed) => [
    typed ? `„${typed}“ ist keine Uhrzeit.` : "Der Besuch ist bestätigt, hat aber keinen Beginn.",
    "Geben Sie ein, wann der Besuch beginnt, oder ändern Sie die Sperre in „Besuch“.",
  ],
  startIgnored: (typed) => [
    `Der Beginn ${typed} wird nicht verwendet, weil der Besuch nicht bestätigt ist.`,
    "Setzen Sie die Sperre auf „bestätigt“, damit diese Zeit bleibt.",
  ],
  rowIgnored: (typed) => [
    `„${typed}“ wird nicht verwendet, weil die Spalte „Kunde“ in dieser Zeile leer ist.`,
    "Tragen Sie dort den Kunden ein, oder verschieben Sie die Notiz in ein eigenes Blatt.",
  ],
  gone: (what, visits) => [
    `${what} gehört nicht mehr zu den Eingaben, daher ${visits === 1 ? "entfällt ein Besuch" : `entfallen ${visits} Besuche`}.`,
    "Wenn das so gewollt ist, müssen Sie nichts tun.",
  ],
  twiceLocked: (customer, day) => [
    `${customer} ist am ${day} zweimal gesperrt.`,
    "Löschen Sie eine der beiden Zeilen.",
  ],
  appointmentPrevails: (customer, day) => [
    `${customer} hat am ${day} einen Termin mit anderem ADM oder anderer Uhrzeit, daher wird diese Sperre nicht verwendet.`,
    "Ändern Sie den Termin in der Kundenliste, oder leeren Sie die Sperre.",
  ],
  meetingStays: (meeting, tour) => [
    `${meeting} ist eine Besprechung aus dem Kalender und bleibt daher bei ${tour}.`,
    "Um sie zu verschieben oder zu streichen, ändern Sie ihren Eintrag im Kalender.",
  ],
  nightNotLast: (customer) => [
    `${customer} ist nicht der letzte Besuch der Tour. Übernachtet wird beim letzten Besuch.`,
    "Ändern Sie die Reihenfolge, oder leeren Sie die Zelle, wenn die Tour zu Hause enden soll.",
  ],
  lockCarried: (lock) => [
    `Die Sperre „${lock}“ ist mit dem verschobenen Besuch hierher gelangt und wird nicht verwendet.`,
    "Um die neue Tour oder den neuen Tag zu sperren, setzen Sie die Sperre in einer der anderen Zeilen.",
  ],
  lockRemains: (what) => [
    `${what} ist durch diese Zelle weiterhin gesperrt.`,
    "Leeren Sie zum Entsperren die Sperre in allen zugehörigen Zeilen.",
  ],
  otherWeek: (date) => [
    `Die Sperren wurden für die Woche ab ${date} gesetzt und gelten nicht für eine andere Woche.`,
    "Stellen Sie die Woche zurück, oder setzen Sie die Sperren nach dem nächsten Lauf neu.",
  ],
};
