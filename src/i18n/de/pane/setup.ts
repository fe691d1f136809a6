import type * as en from "../../en/pane/setup";
import { format } from "../format";

const counted = (one: string, many: string) => (count: number) =>
  `${count.toLocaleString(format.locale)} ${count === 1 ? one : many}`;
const [customers, reps] = [counted("Kunde", "Kunden"), counted("ADM", "ADM")];

export const setup: typeof en.setup = {
  title: "Arbeitsmappe einrichten",
  lead: (customerCount, repCount) =>
    `${customers(customerCount)} und ${reps(repCount)} wurden gefunden. Das Einrichten ergänzt Einstellungen und Koordinaten und ändert keine Ihrer Zellen.`,
  looking: "Ihre Listen werden geprüft…",
  coordinates: "Koordinaten",
  addresses: "PLZ-Tabellen und Land",
  tableHelps: "Für mehr und genauere wählen Sie eine PLZ-Tabelle oder das Land.",
  details: "Fehlend oder unsicher",
  toCheck: (count) => `${count.toLocaleString(format.locale)} zu prüfen`,
  worth: "Was ein Besuch wert ist",
  planBy: { profit: "DB je Besuch", revenue: "Jahreszahlen", class: "Klasse", visits: "Zahl der Besuche" },
  response: (factor, label) =>
    `Der Faktor ${factor} ist die Einstellung „${label}“: 1 % mehr Besuche bringen demnach ${factor} % mehr Umsatz.`,
  whereEmpty: (header) => `${header}, wo nichts angegeben ist`,
  proposed: "Unser Vorschlag",
  week: "Woche und Annahmen",
  holidays: "Feiertage",
  noHolidays: "Wir arbeiten an Feiertagen",
  understood: {
    customers,
    reps,
    bases: counted("möglicher Standort", "mögliche Standorte"),
    places: counted("weiterer Ort", "weitere Orte"),
  },
  from: (header) => `aus „${header}“`,
  handedOut: (headers) => `Sehen die ADM zu jedem Besuch: ${headers}`,
  unused: (headers) => `Nicht verwendet: ${headers}`,
  change: "Ändern",
  recommended: "Empfohlene Einstellungen",
  offer: {
    title: "Empfohlene Einstellungen",
    lead: "Diese Arbeitsmappe plant wie bisher. Neue Arbeitsmappen haben außerdem diese Einstellungen:",
    accept: "Übernehmen",
    decline: "So lassen",
  },
};
