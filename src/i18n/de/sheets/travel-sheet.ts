import type * as en from "../../en/sheets/travel-sheet";

export const travelSheet: typeof en.travelSheet = {
  source: "Quelle",
  otherPairs: "Übrige Paare: Luftlinie mit (km/h)",
  time: "Fahrzeit (min)",
  from: "Von",
  to: "Nach",
  place: "Ort",
  lat: "Breite",
  lon: "Länge",
  noRoad: "keine Straße",
  copyRemark: "Ihre Eingaben",
};
