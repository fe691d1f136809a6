import type * as en from "../en/files";

const SHRINK = "Kopieren Sie Kunden, ADM und Einstellungen in eine neue Arbeitsmappe.";
const SAVE_AS = "Öffnen Sie sie in Ihrer Tabellenkalkulation und speichern Sie sie als Excel-Arbeitsmappe (.xlsx).";

export const files: typeof en.files = {
  empty: "Die Datei ist leer.",
  tooLarge: (size, limit) => `Die Datei hat ${size} MB; die Grenze liegt bei ${limit} MB. ${SHRINK}`,
  tooLargeUnpacked: (size, limit) =>
    `Entpackt hat die Arbeitsmappe ${size} MB; die Grenze liegt bei ${limit} MB. ${SHRINK}`,
  tooManyCells: (sheet, millions) =>
    `Mit dem Blatt „${sheet}“ überschreitet die Arbeitsmappe die Grenze von ${millions} Millionen Zellen. ${SHRINK}`,
  tooManyCsvCells: (row, millions) =>
    `In Zeile ${row.toLocaleString("de")} überschreitet die Eingabe die Grenze von ${millions} Millionen Zellen. Exportieren Sie nur die Zeilen und Spalten, die der Plan braucht.`,
  tooLargeToReopen:
    "Die Arbeitsmappe ist so groß, dass Fieldweek sie nicht wieder öffnen kann. Lesen Sie den Plan in Excel, und planen Sie das nächste Mal wieder mit den CSV-Dateien.",
  encrypted:
    "Die Arbeitsmappe ist mit einem Kennwort oder einer Vertraulichkeitsbezeichnung verschlüsselt. Speichern Sie eine unverschlüsselte Kopie, oder nutzen Sie das Add-In in Excel.",
  otherFormat: (format) => `Das Format dieser Datei (${format}) kann nicht gelesen werden. ${SAVE_AS}`,
  unknownFormat: "Dies ist weder eine Excel-Arbeitsmappe (.xlsx, .xlsm) noch eine CSV-Datei.",
  textAsWorkbook:
    "Die Datei heißt wie eine Arbeitsmappe, enthält aber reinen Text. Wenn es eine CSV-Datei ist, benennen Sie sie in .csv um.",
  damaged: (detail) =>
    `Die Arbeitsmappe ist beschädigt oder unvollständig (${detail}). Öffnen Sie sie in Excel und speichern Sie sie erneut, oder holen Sie eine neue Kopie.`,
  severalWorkbooks: (names) =>
    `Es kann nur eine Arbeitsmappe gelesen werden, nicht ${names}. Führen Sie die Blätter zusammen, oder geben Sie die übrigen als CSV-Dateien an.`,
  badQuotes: (line) =>
    `In Zeile ${line} schließt ein Anführungszeichen sein Feld nicht ab. Setzen Sie das ganze Feld in Anführungszeichen und verdoppeln Sie die inneren.`,
  longLine: (line, fields, headers, separator) =>
    `Zeile ${line} hat ${fields} Felder, die Kopfzeile aber ${headers}. Setzen Sie Werte, die ${JSON.stringify(separator)} enthalten, in Anführungszeichen, oder ergänzen Sie die fehlende Überschrift.`,
  beyondSheet: "Die Tabelle hat mehr als 1.048.576 Zeilen oder 16.384 Spalten und passt auf kein Blatt.",
  textTooLong: (cell) => `Der Text für die Zelle ${cell} ist länger als die 32.767 Zeichen, die eine Zelle fasst.`,
  arrayFormula: (cell) => `Die Zelle ${cell} gehört zu einer Matrixformel und lässt sich nicht einzeln ändern.`,
  noSuchSheet: (sheet) => `Die Arbeitsmappe hat kein Tabellenblatt „${sheet}“.`,
  badSheetName: (sheet) => `„${sheet}“ ist vergeben oder als Blattname nicht erlaubt.`,
  nameTaken: (name) =>
    `Die Arbeitsmappe verwendet den Namen „${name}“ bereits. Benennen Sie diese Tabelle oder diesen Bereich um.`,
};
