import type * as en from "../en/territories";

const ofLargest = (share?: string): string => (share ? `, das sind ${share} des größten gefundenen Zugewinns` : "");

export const territories: typeof en.territories = {
  noReps: "Für Gebiete braucht es mindestens einen ADM.",
  unknown: {
    rep: (text) => `Es gibt keinen ADM „${text}“. Nennen Sie eine Nummer oder einen Namen aus der Tabelle der ADM.`,
    customer: (text) =>
      `Es gibt keinen Kunden „${text}“. Nennen Sie eine Nummer oder einen Namen aus der Kundentabelle.`,
    place: (text) =>
      `Es gibt keinen Ort „${text}“. Nennen Sie einen Kunden, den Ort eines Kunden oder einen möglichen Standort.`,
  },
  ambiguous: (text) => `Mehrere Zeilen heißen „${text}“. Nennen Sie die Nummer.`,
  repExists: (rep) => `Einen ADM „${rep}“ gibt es schon. Geben Sie dem neuen einen anderen Namen.`,
  tooManyReps: (most) => `Ein Team kann höchstens ${most} ADM haben.`,
  pinWithoutOwner: (customer) =>
    `${customer} hat keinen ADM, bei dem er bleiben könnte. Halten Sie den Kunden nicht fest, oder tragen Sie seinen ADM ein.`,
  stoppedEarly: "Der Lauf wurde angehalten, bevor es eine erste Variante gab.",
  steps: {
    measuring: "Die üblichen Wochen werden geplant",
    proposing: "Grenzen werden gezogen",
    comparing: "Jede Variante wird geplant",
    proving: "Die Schranken werden bewiesen",
  },

  change: {
    withoutRep: (rep) => `${rep} geht.`,
    newRep: (rep, place) => `${rep} kommt hinzu, mit Standort ${place}.`,
    moveBase: (rep, place) => `Der Standort von ${rep} wechselt nach ${place}.`,
  },
  first: (count) => `Dies sind die ersten Gebiete, für ${count} Kunden.`,
  getOwners: (count, figure) =>
    `${count === 1 ? "Ein Kunde braucht" : `${figure} Kunden brauchen`} ohnehin einen ADM; das zählt nicht als Wechsel.`,
  moving: (count, figure) => (count === 1 ? "Der Wechsel eines Kunden" : `Der Wechsel von ${figure} Kunden`),
  inPoints: (visits, hours) => `${visits} Besuche und ${hours} h Fahrzeit`,
  earns: (moving, gain, share) => `${moving} bringt in vier Wochen ${gain}${ofLargest(share)}.`,
  mayEarn: (moving, gain, share) => `${moving} kann in vier Wochen etwa ${gain} bringen${ofLargest(share)}.`,
  forTheBand: (moving, gain) => `${moving} gleicht die Auslastung aus. Der Unterschied in vier Wochen beträgt ${gain}.`,
  allProved: "Für die geplanten Wochen ist der Zugewinn bewiesen.",
  atLeastProved: (amount) => `Mindestens ${amount} davon sind für die geplanten Wochen bewiesen.`,
  someProved: "Ohne Wechsel ist in den geplanten Wochen kein Plan so gut.",
  notProved:
    "Das liegt innerhalb der Lücke und ist daher nicht bewiesen. Für einen Zufall zeigt es sich in den geplanten Wochen aber zu beständig.",
  unreliable: "Das ist zu wenig oder zu unsicher, um auf Dauer damit zu rechnen.",
  movesNoOne: "In dieser Variante wechselt niemand.",
  nothingSure: "Es wird kein Wechsel vorgeschlagen, da die gefundenen Zugewinne zu klein oder zu unsicher sind.",
  nothingPays: "Es wurde kein Wechsel gefunden, der sich lohnt.",
  againstToday: (gain) =>
    `Gegenüber dem heutigen Team ist in vier Wochen mit etwa ${gain} zu rechnen, ohne die Gehälter.`,
  range: (least, most) => `zwischen ${least} und ${most}`,
  keepsBand: (range) => `Jede Auslastung liegt ${range}.`,
  missesBand: (range) =>
    `Nicht jede Auslastung liegt ${range}. Die Varianten mit mehr Wechseln halten diese Spanne ein.`,
  noneKeepsBand: (range) =>
    `Es wurden keine Gebiete gefunden, in denen jede Auslastung ${range} liegt. Die letzte Variante kommt dem am nächsten.`,
  outsideBand: "Außerhalb der Spanne",
  certainty: {
    proved: "Bewiesen",
    partly: "Teils bewiesen",
    atLeast: (amount) => `Mindestens ${amount} bewiesen`,
    unreliable: "Zu klein oder unsicher",
    withinGap: "Innerhalb der Lücke",
  },
  notes: {
    stopped:
      "Der Lauf wurde angehalten, oder die Zeit reichte nicht. Es können Varianten fehlen, und die Schranken können weit sein.",
    dropsDemands:
      "Ohne Wechsel lassen sich Pflichtbesuche, Mindestzahlen und wöchentliche Termine nicht alle erfüllen. Keine Variante zählt sie daher als Vorgaben.",
    pins: (count, figure) =>
      count === 1
        ? "Ein festgehaltener Kunde bleibt bei seinem ADM."
        : `${figure} festgehaltene Kunden bleiben bei ihren ADM.`,
    weeks: (count) =>
      `Jede Variante wurde mit gleichem Aufwand für dieselben ${count} üblichen Wochen geplant, ohne Urlaub, Feiertage und Termine mit Datum. Die Zahlen gelten für vier davon.`,
    stretching:
      "Ein Zugewinn ist der Unterschied im Wert oder, falls geringer, eine Schätzung für viele Wochen, in denen die Pläne bei knapper Zeit die Abstände dehnen.",
    workload:
      "Die Auslastung ist die Zeit für alle fälligen Besuche samt Fahrten, auch für die, die nicht hineinpassen, als Anteil an der Arbeitszeit.",
    money:
      "Wert und DB sind, was die Besuche einbringen, abzüglich der Kosten für Fahrten, Tage und Nächte. Keine Gebiete mit so wenigen Wechseln bringen mehr als die Schranke.",
    nearestRep: "In den Zahlen vorher zählt ein Kunde ohne ADM beim nächstgelegenen.",
    ownersDoNotBind:
      "Wochenpläne halten sich nur dann an die Gebiete, wenn die Einstellung „Andere ADM dürfen einspringen“ Nein oder einen Betrag nennt.",
  },

  sheet: {
    name: "Gebiete",
    madeAt: (time) => `Vorgeschlagen am ${time}`,
    options: "Varianten, für vier Wochen",
    curve: "Der Zugewinn nach der Zahl der Kunden, die wechseln.",
    moved: "Kunden, die wechseln",
    chosen: (moved) => `${moved} (hier gezeigt)`,
    gain: "Zugewinn",
    share: "Anteil",
    value: "Wert",
    bound: "Schranke",
    gap: "Lücke",
    certainty: "Sicherheit",
    reps: "ADM, für vier Wochen",
    rep: "ADM",
    team: "Team",
    before: "Vorher",
    after: "Nachher",
    customers: "Kunden",
    workload: "Auslastung",
    driving: "Fahrzeit (h)",
    visits: "Besuche",
    margin: "DB nach Kosten",
    coverage: "Abdeckung: der Anteil der fälligen Besuche, die stattfinden",
    ofClass: (label) => `Klasse ${label}`,
    allCustomers: "Alle Kunden",
    notes: "So ist das zu lesen",
    owners: "Die Kunden und ihre ADM",
    handOvers: (count) => `Übergaben (${count})`,
    customer: "Kunde",
    place: "Ort",
    class: "Klasse",
    from: "Von",
    to: "An",
  },
  noMap: (detail) => `Das Blatt hat keine Karte, da sie sich nicht zeichnen ließ (${detail}).`,

  outdated:
    "Die Eingaben haben sich geändert, seit diese Gebiete vorgeschlagen wurden. Lassen Sie sie neu vorschlagen.",
  keptHeader: (date) => `ADM bis ${date}`,
  nothingToApply: "Diese Variante ändert keine Zelle.",
  applied: (cells) =>
    `Die Gebiete sind übernommen: ${cells === 1 ? "Eine Zelle wurde" : `${cells} Zellen wurden`} geändert.`,
  keptIn: (header) => `Die bisherigen ADM stehen in der Spalte „${header}“.`,
  deleteRow: (rep) => `Löschen Sie die Zeile von ${rep} aus der Tabelle der ADM, sobald die Übergabe erfolgt ist.`,

  cli: {
    band: "zwei Prozentzahlen, die kleinere zuerst, etwa 70-100",
    repAtPlace: "einen ADM und einen Ort, etwa Anna@Kassel",
    applyNeedsOut: "--apply braucht --out mit der Arbeitsmappe, die geschrieben wird.",
  },
};
