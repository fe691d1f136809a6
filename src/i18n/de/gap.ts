import type * as en from "../en/gap";

const lead = (underLocks: boolean): string => (underLocks ? "Unter Ihren Sperren kann kein Plan" : "Kein Plan kann");

export const gap: typeof en.gap = {
  optimal: (underLocks) =>
    underLocks
      ? "Dieser Plan ist unter Ihren Sperren optimal."
      : "Dieser Plan ist optimal: Kein Plan kann mehr erzielen.",
  within: (distance, underLocks) => `${lead(underLocks)} mehr als ${distance} über diesem liegen.`,
  below: (share, underLocks, isSteered) =>
    `Dieser Plan liegt höchstens ${share} unter dem besten${underLocks ? " mit Ihren Sperren" : ""}` +
    `${isSteered ? ", Geld und Steuerung zusammengerechnet" : ""}.`,
  steered: {
    optimal: (underLocks) =>
      `Dieser Plan ist ${underLocks ? "unter Ihren Sperren " : ""}optimal, Geld und Steuerung zusammengerechnet.`,
    within: (distance, underLocks) =>
      `${lead(underLocks)} um mehr als ${distance} besser sein als dieser, Geld und Steuerung zusammengerechnet.`,
  },
  saving: ({ underLocks, isSteered, share, size }) =>
    `${lead(underLocks)} ${isSteered ? "bei gleichem DB der Besuche und gleicher Steuerung" : "mit denselben Besuchen"} ` +
    `mehr als ${share} sparen${size ? ` (${size})` : ""}.`,
  brief: {
    optimal: (underLocks) => `Dieser Plan ist ${underLocks ? "unter Ihren Sperren " : ""}optimal.`,
    within: (distance, underLocks) =>
      `Höchstens ${distance} unter dem besten Plan${underLocks ? " mit Ihren Sperren" : ""}.`,
    saving: (share) => `Höchstens ${share} einsparbar.`,
    tooWide: "Der Beweis sagt noch wenig.",
  },
  saved: { driving: (percent) => `${percent} der Fahrzeit`, costs: (percent) => `${percent} der Kosten` },
  shareOf: { driving: (percent) => `${percent} der Fahrzeit`, costs: (percent) => `${percent} der Kosten` },
  ofDriving: (hours) => `${hours} Fahrzeit`,
  hoursWorth: (hours, amount) => `${hours}, die ${amount} kosten`,
  anyPlan: (amount, underLocks) =>
    `Auch mit anderen Besuchen gewinnt kein Plan${underLocks ? ", der die Sperren einhält," : ""} mehr als ${amount} hinzu.`,
  tooWide: "Die Schranke ist noch zu weit entfernt, um zu sagen, wie viel Fahrzeit sich sparen ließe.",
};
