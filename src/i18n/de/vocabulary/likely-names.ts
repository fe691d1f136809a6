// Names that count only where the cells bear them out.
import type { Names } from "../../vocabulary";

export const LIKELY_NAMES: Names = {
  location: { town: "Ortsname|Ortschaft" },
  customers: {
    id: "Geschäftspartner",
    name: "Unternehmen|Filiale|Markt|Händler|Apotheke",
    openingHours: "Zeiten|Ladenöffnungszeiten|Warenannahmezeiten|Praxiszeiten",
    closedOn: "Geschlossen|Schließtag|Schließtage",
    currentRep:
      "Besitzer|Inhaber|Zuständig|Verkäufer|Außendienst|Gebietsleiter|Vertriebsmitarbeiter|Vertriebsbeauftragter",
    lastVisit: "Letzten Besuchs",
    visitEvery: "Frequenz|Häufigkeit|Zyklus|Besuche pro Jahr|Besuche pro Monat",
  },
  reps: { workingHours: "Zeiten|Dienstzeit|Dienstzeiten" },
};
