// The sheet of road times. Saved workbooks are read by these words, so they must not change.

export const travelSheet = {
  source: "Source",
  otherPairs: "Other pairs: straight line at (km/h)",
  time: "Time (min)",
  from: "From",
  to: "To",
  place: "Place",
  lat: "Latitude",
  lon: "Longitude",
  noRoad: "no road",
  copyRemark: "your edits",
};
