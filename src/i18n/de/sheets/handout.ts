import type * as en from "../../en/sheets/handout";

export const handout: typeof en.handout = {
  agenda: "Agenda",
  header: { start: "Beginn", end: "Ende", customer: "Kunde", address: "Adresse", drive: "Fahrt", notes: "Notizen" },
  noTours: "Es sind keine Touren geplant.",
  leaveAt: (time) => `Abfahrt ${time}`,
  homeAt: (time) => `Rückkehr ${time}`,
  nightAway: "Übernachtung",
  night: (customer) => `Übernachtung nahe ${customer}`,
  driveHome: "Heimfahrt",
  break: "Pause",
  breakOnTheWay: "Pause unterwegs",
  route: "Route öffnen",
  routePart: (part, parts) => `Route öffnen, Teil ${part} von ${parts}`,
  confirmed: "Bestätigt",
  appointment: "Termin",
  wait: (length) => `${length} Wartezeit`,
  startBy: (time) => `Beginn bis ${time}`,
  customerId: (id) => `Kunde ${id}`,
  driveFrom: (length, leave) => `Fahrt: ${length}, Abfahrt um ${leave}`,
  cancelled: "Nicht mehr geplant",
};
