import type * as en from "../en/advice";

export const advice: typeof en.advice = {
  topics: {
    window: "Größeres Zeitfenster",
    newRep: "Ein ADM mehr",
    withoutRep: "Ein ADM weniger",
    moveBase: "Standort verlegen",
    longerDay: "Eine Stunde mehr am Tag",
    extraDay: "Ein Tag mehr",
    nights: "Übernachtungen",
    liftRule: "Ausgleichsregel",
    optionalVisit: "Pflichtbesuch",
  },
  certainties: { exact: "Bewiesen", beyondGap: "Größer als die Lücke", withinGap: "Innerhalb der Lücke" },
  atLeast: "Mindestens so viel",
  atMost: "Höchstens so viel",
  rules: {
    minVisits: "Mindestbesuche",
    maxVisits: "Höchstbesuche",
    maxTotalHours: "Max. Stunden gesamt",
    maxReachHours: "Max. Anfahrt",
    maxDailyVisits: "Max. Besuche pro Tag",
    hourLimits: "Max. Stunden pro Woche",
  },

  insteadOf: (now, was) => `${now} statt ${was}`,
  window: (customer, windows) => `${customer} um ein größeres Zeitfenster bitten: Beginn ${windows}.`,
  atCustomer: (customer) => `Ort von ${customer}`,
  newRep: (site, like) => `Einen ADM einstellen, der wie ${like} arbeitet. Standort: ${site}.`,
  withoutRep: (rep) => `Ohne ${rep} auskommen.`,
  moveBase: (rep, site) => `Den Standort von ${rep} verlegen. Neuer Standort: ${site}.`,
  workHours: (rep, hours) => `${rep} arbeitet ${hours}.`,
  upTo: (hours) => `bis zu ${hours} am Tag`,
  extraDay: (rep, days) => `${rep} arbeitet auch am ${days}.`,
  moreTours: (rep, tours) => `${rep} darf ${tours} Touren fahren.`,
  nights: (rep, nights, cost) =>
    `${rep} darf ${nights === 1 ? "eine Nacht" : `${nights} Nächte`} in Folge auswärts bleiben, für ${cost} je Nacht.`,
  liftRule: (rep, rule, limit) => `Die Regel „${rule}“ (${limit}) für ${rep} aufheben.`,
  optionalVisit: (customer) => `Besuche bei ${customer} nicht mehr vorschreiben.`,

  covers: (cost, rest) => `Deckt die Wochenkosten von ${cost}; es bleiben ${rest} je Woche.`,
  fallsShort: (cost, rest) => `Bleibt um ${rest} unter den Wochenkosten von ${cost}.`,
  breakEven: (gain) => `Lohnt sich, wenn der ADM weniger als ${gain} je Woche kostet.`,
  nightsUsed: (nights) => `Übernachtungen im Plan: ${nights}. Ihre Kosten sind eingerechnet.`,
  won: (customers) => `Neu besucht: ${customers}.`,
  lost: (customers) => `Nicht mehr besucht: ${customers}.`,
  sameCustomers: "Es werden dieselben Kunden besucht.",

  oneAtATime:
    "Jede Zahl gilt für diese eine Änderung allein und für den ganzen Plan. Die Zugewinne addieren sich nicht: Suchen Sie nach einer Änderung erneut.",
  withSteering: "Die Beträge enthalten Steuerung, die kein Geld ist.",
  parts: (money, steering) => `Vom Zugewinn sind ${money} Geld und ${steering} Steuerung.`,
  provedPlan: (value) => `Der Plan ohne Änderung bringt ${value} und ist nachweislich der beste.`,
  openPlan: (value, slack) =>
    `Der Plan ohne Änderung bringt ${value}, höchstens ${slack} weniger als der beste. Eine Zahl „innerhalb der Lücke“ ist kleiner als das: ` +
    "Ihre beiden Pläne sind echt und hatten denselben Aufwand, doch eine längere Suche könnte sie ändern.",
  betterPlan: (gain) =>
    `Schon ohne Änderung bringt eine längere Suche ${gain} mehr als der Plan in der Arbeitsmappe. Die Zugewinne kommen hinzu.`,
  noGain: (topic, subjects) => `${topic}: kein lohnender Zugewinn gefunden für ${subjects}.`,
  noPlan: (action) =>
    `${action} Dafür wurde kein Plan gefunden, der alle Pflichtbesuche, Mindestzahlen, Termine und Sperren einhält.`,
  anySite: "die geprüften Orte",
  unanswered: (count) => `Aus Zeitmangel oder durch Anhalten offen gebliebene Fragen: ${count}.`,
  noCandidates:
    "Die möglichen Standorte wurden nicht geprüft, da die Fahrzeiten sie nicht abdecken. Stattdessen wurden die Orte der Kunden geprüft.",
};
