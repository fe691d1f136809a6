export const map = {
  map: "Map of the tours. The arrow keys move it, plus and minus zoom, and 0 shows all. The Tours tab lists the same visits.",
  zoomIn: "Zoom in",
  zoomOut: "Zoom out",
  fit: "Show all",
  unplaced: (count: string): string => `Not on the map, for want of coordinates: ${count}.`,
};
