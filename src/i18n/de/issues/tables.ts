import type * as en from "../../en/issues/tables";
import { CONTENTS, n, some, TABLES } from "../reading";

export const tableIssues: typeof en.tableIssues = {
  noTable: (table, sheet, setting, isBare) => [
    `Es wurde keine Liste der ${TABLES[table]} gefunden.`,
    isBare
      ? "Übergeben Sie auch diese Tabelle, mit ihrer Kopfzeile."
      : `Legen Sie sie mit Kopfzeile auf ein Blatt „${sheet}“, oder nennen Sie ihr Blatt in der Einstellung „${setting}“.`,
  ],
  noRows: (table) => [`Die Liste der ${TABLES[table]} ist leer.`, "Tragen Sie unter der Kopfzeile je eine Zeile ein."],
  tooManyRows: (table, limit) => [
    `Die Liste der ${TABLES[table]} hat mehr als ${n(limit)} Zeilen; das ist die Grenze.`,
    "Teilen Sie die Liste nach Regionen auf und planen Sie jede für sich.",
  ],
  twoTables: (table, taken, other, setting) => [
    `Bei ${taken} und bei ${other} beginnt je eine Liste der ${TABLES[table]}.`,
    `Führen Sie beide zusammen, oder nennen Sie das richtige Blatt in der Einstellung „${setting}“.`,
  ],
  tableNotUsed: (table, taken, other, setting) => [
    `Als Liste der ${TABLES[table]} gilt ${taken}. Die Liste bei ${other} wird nicht verwendet.`,
    `Soll sie gelten, nennen Sie ihr Blatt in der Einstellung „${setting}“.`,
  ],
  unclearTables: () => [
    "Die Überschriften zeigen nicht, welche Tabelle die Kunden und welche die ADM enthält.",
    "Nennen Sie die Nummernspalten „Kundennr.“ und „ADM-Nr.“.",
  ],
  unknownTable: () => [
    "Das ist keine Tabelle mit Kunden, ADM, Einstellungen oder Fahrzeiten.",
    "Übergeben Sie jede Tabelle einmal, mit ihrer Kopfzeile.",
  ],
  chosenSheetMissing: (sheet) => [
    `Es gibt kein Blatt „${sheet}“ mit einer Liste.`,
    "Korrigieren Sie den Namen, oder löschen Sie diese Zeile der Einstellungen.",
  ],
  chosenColumnMissing: (header, sheet) => [
    `${sheet} hat keine Spalte „${header}“.`,
    "Wählen Sie die Spalte neu, oder löschen Sie diese Zeile der Einstellungen.",
  ],
  chosenColumnUnclear: (header, sheet) => [
    `„${header}“ steht in ${sheet} über zwei Spalten oder ist für zweierlei gewählt.`,
    "Geben Sie jeder Spalte eine eigene Überschrift und nur eine Bedeutung.",
  ],
  twoColumns: (first, second, field) => [
    `Sowohl „${first}“ als auch „${second}“ kann die Spalte ${field} sein.`,
    "Wählen Sie eine davon, oder benennen Sie die andere um.",
  ],
  columnNotUsed: (first, second, field) => [
    `„${first}“ gilt als ${field}; „${second}“ wird nicht verwendet.`,
    "Ist es umgekehrt gemeint, wählen Sie die Spalte.",
  ],
  columnInDoubt: (header, holds, samples) => [
    `„${header}“ enthält wohl ${CONTENTS[holds]} (${samples.map((text) => `„${text}“`).join(", ")}), wird aber nicht verwendet.`,
    "Geben Sie an, was die Spalte bedeutet, oder lassen Sie sie ignorieren.",
  ],
  columnWithoutHeader: (holds, samples) => [
    `Diese Spalte enthält wohl ${CONTENTS[holds]} (${samples.map((text) => `„${text}“`).join(", ")}), hat aber keine Überschrift und wird nicht verwendet.`,
    "Um sie zu verwenden, geben Sie ihr eine Überschrift.",
  ],
  noHeaderRow: () => [
    "Die Liste beginnt mit Daten und hat keine Kopfzeile.",
    "Fügen Sie darüber eine Zeile mit Überschriften wie Name, Breitengrad und Längengrad ein.",
  ],
  missingColumn: (table, header, setting) => [
    `In der Liste der ${TABLES[table]} fehlt „${header}“.`,
    `Ergänzen oder wählen Sie die Spalte, oder geben Sie in der Einstellung „${setting}“ einen Wert für alle an.`,
  ],
  emptyCell: (header, setting) => [
    `„${header}“ ist leer.`,
    `Füllen Sie die Zelle aus, oder geben Sie in der Einstellung „${setting}“ einen Wert für alle leeren Zellen an.`,
  ],
  rowsIgnored: (rows, text) => [
    `Als Überschrift oder Anmerkung übergangen, etwa „${text}“: ${rows.length > 1 ? "Zeilen" : "Zeile"} ${some(rows)}.`,
    "Ist ein Kunde oder ADM gemeint, vervollständigen Sie die Zeile.",
  ],
  rowBelowTable: (name) => [
    `Diese Zeile steht unter der Tabelle ${name}, nicht darin, und wird nicht gelesen.`,
    "Ziehen Sie die rechte untere Ecke der Tabelle darüber.",
  ],
  unknownSetting: (label) => [
    `„${label}“ ist keine Einstellung und hat keine Wirkung.`,
    "Vergleichen Sie die Schreibweise mit der Vorlage oder dem Handbuch.",
  ],
  unknownDetail: (header) => [
    `Die Kunden haben keine Spalte „${header}“, daher fehlt sie beim Verteilen.`,
    "Nennen Sie die Überschriften wie in der Liste, mit Kommas dazwischen.",
  ],
  settingTwice: (label, other) => [
    `„${label}“ hat in ${other} einen anderen Wert.`,
    "Löschen Sie eine der beiden Zeilen.",
  ],
  settingsAcross: () => [
    "Die Einstellungen stehen nebeneinander.",
    "Geben Sie jeder eine eigene Zeile: den Namen und rechts daneben den Wert.",
  ],
};
