/** Apart from the download, so that the page can link to it without loading a zip library. */
export const GEONAMES_URL = "https://download.geonames.org/export/zip/";
