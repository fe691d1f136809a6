import type * as en from "../../en/sheets/advice-sheet";

export const adviceSheet: typeof en.adviceSheet = {
  sheet: "Empfehlungen",
  table: "FieldweekEmpfehlungen",
  madeAt: (time) => `Was-wäre-wenn-Läufe vom ${time}`,
  headers: ["Rang", "Thema", "Änderung", "Zugewinn", "Sicherheit", "Plan ohne", "Plan mit", "Wirkung"],
  nothing: "Es wurde keine Änderung gefunden, die mehr einbringt.",
  notes: "Außerdem geprüft",
};
