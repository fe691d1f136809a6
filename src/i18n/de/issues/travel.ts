import type * as en from "../../en/issues/travel";
import { n, some } from "../reading";

const GET_ROAD_TIMES = "„Fahrzeiten abrufen“";

export const travelIssues: typeof en.travelIssues = {
  speedNotUsed: () => [
    "Realistische Fahrzeiten verwenden weder die Geschwindigkeit noch den Umwegfaktor.",
    "Leeren Sie diese beiden Einstellungen, oder setzen Sie „Realistische Fahrzeiten“ auf Nein.",
  ],
  twoDistanceCosts: () => ["Es gibt Kosten pro km und Kosten pro Meile.", "Leeren Sie eine der beiden Einstellungen."],
  noDistances: () => [
    "Kosten pro km oder Meile brauchen für jeden Ort Breitengrad und Längengrad.",
    "Ergänzen Sie diese, oder geben Sie stattdessen Kosten pro Stunde an.",
  ],
  twoRoundings: () => [
    "Fahrzeiten sollen zugleich gerundet und abgerundet werden.",
    "Leeren Sie eine der beiden Einstellungen.",
  ],
  travelLayout: () => [
    "Der Aufbau der Fahrzeiten ist nicht verständlich.",
    "Verwenden Sie ein Quadrat mit den Nummern an beiden Rändern oder die Spalten Von, Nach und Fahrzeit (Min.).",
  ],
  secondTravelSheet: (taken, other) => [
    `Sowohl ${taken} als auch ${other} enthält Fahrzeiten. Nur die ersten gelten.`,
    "Halten Sie alle Fahrzeiten in einer Tabelle.",
  ],
  noTravelUnit: () => [
    "Die Überschrift der Fahrzeiten nennt keine Einheit.",
    "Schreiben Sie „Fahrzeit (Min.)“, „Fahrzeit (Std.)“ oder „Fahrzeit (h:mm)“ in diese Zelle.",
  ],
  ambiguousPlace: (label) => [
    `„${label}“ passt auf mehr als einen ADM oder Kunden.`,
    `Schreiben Sie „rep:${label}“ oder „customer:${label}“, mit der genauen Nummer.`,
  ],
  unknownPlaces: (labels) => [
    `Die Fahrzeiten von ${some(labels)} werden nicht verwendet: Kein ADM und kein Kunde hat eine solche Nummer.`,
    "Prüfen Sie die Schreibweise, oder löschen Sie diese Zeiten.",
  ],
  driveTwice: (from, to, other) => [
    `Die Fahrt von „${from}“ nach „${to}“ hat in ${other} eine andere Zeit.`,
    "Löschen Sie eine der beiden.",
  ],
  missingTravelTimes: (gap) => [
    "place" in gap
      ? `Für „${gap.place}“ fehlen die Fahrzeiten.`
      : `Die Fahrzeit von „${gap.from}“ nach „${gap.to}“ fehlt${gap.count > 1 ? `, dazu ${n(gap.count - 1)} weitere` : ""}.`,
    `Tragen Sie sie ein, holen Sie sie mit ${GET_ROAD_TIMES}, oder setzen Sie „Fehlende Fahrzeiten schätzen“ auf Ja.`,
  ],
  movedPlace: (name) => [
    `„${name}“ liegt woanders als beim Abruf der Fahrzeiten; sie gelten daher nicht mehr.`,
    `Holen Sie sie neu mit ${GET_ROAD_TIMES}.`,
  ],
  noRoadTimesYet: (names) => [
    `Für ${some(names)} gibt es noch keine Straßenfahrzeiten; es gilt die Luftlinie.`,
    `Holen Sie sie mit ${GET_ROAD_TIMES}.`,
  ],
};
