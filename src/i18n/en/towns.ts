/** Towns that the map names otherwise than GeoNames, whose name is English for some and local for others. By country. */
export const towns: Record<string, Record<string, string | undefined> | undefined> = {
  BE: { Antwerpen: "Antwerp", Gent: "Ghent", Brugge: "Bruges" },
  CH: { Zürich: "Zurich", Genève: "Geneva", Luzern: "Lucerne" },
  DE: { Köln: "Cologne", Nürnberg: "Nuremberg", Hannover: "Hanover" },
  DK: { Århus: "Aarhus" },
  ES: { Sevilla: "Seville" },
  SE: { Göteborg: "Gothenburg" },
};
