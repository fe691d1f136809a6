import type * as en from "../../en/pane/placing";

export const placing: typeof en.placing = {
  titles: {
    move: (name) => `${name} verschieben`,
    add: (name) => `${name} hinzufügen`,
    time: (name) => `Uhrzeit für ${name} festlegen`,
  },
  confirm: { move: "Verschieben", add: "Hinzufügen", time: "Festlegen" },
  addTo: (tour) => `Besuch hinzufügen: ${tour}`,
  alreadyVisited: (tour) => `Wird schon besucht: ${tour}`,
  looking: "Was passt, wird gesucht",
  whereItFits: "Wohin der Besuch passt, das Beste zuerst",
  fitsNowhere: "Keine andere Tour kann ihn nach den Regeln aufnehmen. Wählen Sie unten eine, um den Grund zu sehen.",
  ownChoice: "Andere Tour oder Uhrzeit",
  time: "Uhrzeit",
  anyTime: "Egal",
  notATime: (example) => `Geben Sie eine Uhrzeit wie ${example} ein, oder lassen Sie das Feld leer.`,
  outsideHours: (spans) =>
    `An diesem Tag kann der Besuch ${spans} beginnen. Für eine andere Uhrzeit ändern Sie die Zeiten des Kunden in der Mappe.`,
  hasAppointment: (time) => `In der Zeile des Kunden steht ein Termin um ${time}. Ändern Sie ihn dort.`,
  starts: (time) => `Beginnt um ${time}.`,
  locksTime: "ADM, Tag und Uhrzeit sind dann gesperrt.",
  guest: "Nicht der ADM des Kunden.",

  earns: (amount) => `Bringt ${amount}.`,
  costs: (amount) => `Kostet ${amount}.`,
  saves: (amount) => `Spart ${amount}.`,
  costsNothing: "Kostet nichts.",
  noDetour: "Kein Umweg.",
  moreDriving: (hours) => `${hours} mehr Fahrzeit.`,
  lessDriving: (hours) => `${hours} weniger Fahrzeit.`,
  swaps: (names) => `Tauscht die Tour mit ${names}.`,
  drops: (names) => `Streicht ${names} aus dem Plan.`,

  grip: (name) => `${name} auf einen anderen Tag ziehen`,
  dragHint: "Lassen Sie auf einem Tag los. Jeder zeigt die Fahrzeit, die hinzukäme.",
  keysHint: "Klicken Sie auf einen Tag, oder wählen Sie ihn mit Pfeiltasten und Eingabe.",
  notOffered: "Hier fand sich kein guter Platz. Wählen Sie den Tag, um den Grund zu sehen.",
  tags: { swap: "Tausch", drops: (count) => `streicht ${count}` },
};
