import type * as en from "../../en/pane/map";

export const map: typeof en.map = {
  map: "Karte der Touren. Die Pfeiltasten verschieben sie, Plus und Minus zoomen, 0 zeigt alles. Die Registerkarte Touren listet dieselben Besuche.",
  zoomIn: "Vergrößern",
  zoomOut: "Verkleinern",
  fit: "Alles zeigen",
  unplaced: (count) => `Ohne Koordinaten und daher nicht auf der Karte: ${count}.`,
};
