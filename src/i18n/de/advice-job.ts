import type * as en from "../en/advice-job";

export const adviceJob: typeof en.adviceJob = {
  outdated:
    "Die Eingaben haben sich geändert, seit diese Empfehlung gefunden wurde. Suchen Sie erneut nach Verbesserungen.",
  noPlan:
    "Es wurde kein Plan gefunden, der alle Regeln einhält und sich verbessern ließe. Optimieren Sie zuerst, und lösen Sie etwaige Konflikte.",
  blocked: (cell) => `${cell} enthält eine Formel oder anderen Inhalt, der verloren ginge. Bitte ändern Sie es selbst.`,
  unreadable: (cause) => `Mit diesen Änderungen hätten die Eingaben einen Fehler: ${cause} Bitte ändern Sie es selbst.`,
  notEnough:
    "Diese Zellen zu ändern genügt nicht, da weitere Zellen oder Einstellungen mitwirken. Bitte ändern Sie es selbst.",
  searchAlone: (gain) => `Vom Unterschied stammen ${gain} aus der längeren Suche und brauchen keine Änderung.`,
  night: "Übernachtung",
  home: "Heimfahrt",
  newRep: (id) => `Neuer ADM ${id}`,
};
