import type * as en from "../../en/pane/week";

export const week: typeof en.week = {
  title: "Während der Woche",
  away: "Ein ADM fällt aus",
  appointment: "Ein Kunde möchte einen Termin",
  missed: "Ein Besuch ist abgesagt oder ausgefallen",
  needsWeek: "Abwesenheiten und Termine haben ein Datum, daher braucht der Plan die Einstellung „Woche vom“.",
  setWeek: (monday) => `Woche vom ${monday} verwenden`,

  startsFrom: (moment) => `Ab ${moment} wird geplant.`,
  keepsClose: "Der Plan bleibt dabei möglichst erhalten.",
  changeMoment: "Zeitpunkt ändern",
  resetMoment: "Zurücksetzen",
  afresh: "Ganz neu planen",
  momentTitle: "Ab wann ist der Plan offen?",
  from: "Neu planen ab",
  fromHint: "Was davor liegt, ist vorbei und bleibt, wie es ist.",
  set: "Festlegen",

  howLong: "Wie lange",
  spans: {
    day: "Einen Tag",
    until: "Den ersten Teil eines Tages",
    since: "Den Rest eines Tages",
    days: "Mehrere Tage",
  },
  date: "Datum",
  firstDay: "Erster Tag",
  lastDay: "Letzter Tag",
  until: "Zurück um",
  since: "Abwesend ab",

  noVisit: "Kein Besuch geplant",
  findingTimes: "Zeiten werden gesucht",
  offers: "Mögliche Zeiten",
  noOffers:
    "Ohne größere Änderungen passt keine Zeit in die übrigen Tage. Nennen Sie eine, dann schafft der Plan Platz, wenn es geht.",
  ownTime: "Eine andere Zeit",
  time: "Uhrzeit",
  asPlanned: "Schon für diesen Tag geplant.",

  repair: "Plan anpassen",
  repairing: "Der Plan wird angepasst",
  apply: "Übernehmen",
  givenUp: "Das lässt sich nicht mehr einhalten",
  visitsMoved: (before, after) => `Besuche: ${before} → ${after}.`,
  marginMoved: (before, after) => `Deckungsbeitrag: ${before} → ${after}.`,
  noChanges: "Für keinen ADM ändert sich ein Besuch.",
  changesFor: (name) => `Änderungen für ${name}:`,
  copy: "Kopieren",
  copied: "Kopiert",
  copyFor: (name) => `Änderungen für ${name} kopieren`,
};
