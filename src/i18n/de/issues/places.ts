import type * as en from "../../en/issues/places";
import { n, TABLES } from "../reading";

const FIND_COORDINATES = "Verwenden Sie „Koordinaten finden“, oder tippen Sie sie ein.";

export const placeIssues: typeof en.placeIssues = {
  duplicateId: (id, first) => [
    `Die Nummer „${id}“ steht schon in ${first}.`,
    "Geben Sie jeder Zeile eine eigene Nummer, oder löschen Sie eine der beiden.",
  ],
  sharedId: (id, count) => [
    `${n(count)} Zeilen an verschiedenen Orten haben die Nummer „${id}“. Jede wird als eigener Kunde geplant.`,
    "Sind es keine Filialen, berichtigen Sie die Nummern.",
  ],
  duplicateRow: (name, first) => [
    `„${name}“ steht mit derselben Lage schon in ${first}. Beide Zeilen zählen.`,
    "Löschen Sie eine, wenn es dieselbe ist.",
  ],
  roundedId: (id) => [
    `Die Nummer „${id}“ sieht aus, als hätte sie ihre letzten Ziffern verloren.`,
    "Exportieren Sie die Liste neu, mit den Nummern als Text.",
  ],
  noCoordinates: (table, hasAddress) => [
    `In der Liste der ${TABLES[table]} fehlen Koordinaten.`,
    hasAddress
      ? FIND_COORDINATES
      : "Ergänzen Sie die Spalten Breitengrad und Längengrad, X und Y oder eine PLZ, aus der sie sich ermitteln lassen.",
  ],
  noPosition: (name, hasAddress, areForeign = false) => [
    areForeign
      ? `Die Koordinaten neben „${name}“ wurden für eine andere Adresse gefunden. Die Adresse hat sich geändert, oder die Zeilen sind verrutscht.`
      : `Für „${name}“ fehlen Koordinaten.`,
    hasAddress ? FIND_COORDINATES : "Geben Sie beide Koordinaten ein.",
  ],
  strayPosition: (name, foundBy) => [
    `Die Koordinaten neben „${name}“ wurden vielleicht für eine andere Zeile eingetragen. Adresse oder Name haben sich geändert, oder die Zeilen sind verrutscht.`,
    `Stimmen sie, leeren Sie die Zelle „${foundBy}“ dieser Zeile. Sonst leeren Sie die Koordinaten.`,
  ],
  halfCoordinates: (table, header) => [
    `Die Liste der ${TABLES[table]} hat eine Koordinate, aber „${header}“ fehlt.`,
    "Ergänzen oder wählen Sie diese Spalte.",
  ],
  mixedCoordinates: (table) => [
    `Die Liste der ${TABLES[table]} hat eine andere Art Koordinaten als die andere Liste.`,
    "Verwenden Sie in beiden Breiten- und Längengrad oder in beiden X und Y.",
  ],
  notOnEarth: (lat, lon) => [
    `Breitengrad ${n(lat)} und Längengrad ${n(lon)} sind kein Ort auf der Erde.`,
    "Prüfen Sie, ob beide vertauscht sind oder das Dezimalzeichen fehlt.",
  ],
  swapped: (name) => [`Breiten- und Längengrad von „${name}“ scheinen vertauscht.`, "Tauschen Sie die beiden Zellen."],
  allSwapped: (table) => [
    `Breiten- und Längengrad der ${TABLES[table]} scheinen vertauscht.`,
    "Liegen sie in Europa, tauschen Sie die beiden Überschriften.",
  ],
  atOrigin: (name) => [
    `„${name}“ liegt bei 0, 0, im Atlantik.`,
    "Geben Sie die Koordinaten ein, oder leeren Sie beide Zellen, um sie ermitteln zu lassen.",
  ],
  farAway: (name, distance, isKm) => [
    `„${name}“ liegt ${n(distance)}${isKm ? " km" : ""} von der Mitte der übrigen Orte entfernt.`,
    "Prüfen Sie die Koordinaten.",
  ],
  unitsAreKilometres: () => [
    "X und Y gelten als Kilometer.",
    "Ergänzen Sie die Einstellung „Stunden pro Einheit“. Sind es Grad, nennen Sie die Spalten Längengrad und Breitengrad.",
  ],
};
