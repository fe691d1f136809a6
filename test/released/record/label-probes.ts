// The words around the catalogue's names: units, choices in Settings, total rows, and the Travel times and Tours sheets.
import { roadSheet } from "../../../src/sheets/geo/road-sheet";
import type { CellValue } from "../../../src/sheets/grid";
import { SLOT } from "../support/reading";
import { list, probe, sheetsWith, type Changes, type Probe } from "./probes";
import { WEEKDAYS, YES_NO } from "./value-probes";

const withUnits = (header: string, units: string): string[] =>
  list(units).flatMap((unit) => [`${header} (${unit})`, `${header} in ${unit}`]);

const TIME_UNITS =
  "h|hr|hrs|hour|hours|Std|Stunde|Stunden|min|mins|minute|minutes|Minuten|s|sec|secs|second|seconds|Sek|Sekunde|Sekunden";

const UNITS: Record<string, Probe> = {
  "units of a duration": probe({ customers: { "Duration (min)": undefined, [SLOT]: 6 } }, [
    ...withUnits("Duration", TIME_UNITS),
    ...list("duration_h|DurationHours|DAUER [Std.]|Dauer pro Besuch (h)|Dauer je Besuch (h)|Duration per visit (h)"),
  ]),
  "units of a short duration": probe(
    { customers: { "Duration (min)": undefined, [SLOT]: 3 } },
    withUnits("Duration", TIME_UNITS),
  ),
  "units of the clock": probe(
    { reps: { From: undefined, [SLOT]: "8.20" } },
    withUnits("From", "hh:mm|h:mm|hh:mm:ss|Std:Min|h:min|Uhrzeit|Uhr|h"),
  ),
  "units of money": probe({ customers: { Profit: undefined, [SLOT]: 2 } }, [
    ...withUnits("Profit", "€|EUR|Euro|$|USD|£|GBP|CHF|T€|TEUR|k€|kEUR|k$|k£|kCHF|€k|$k|£k|Tsd|Tsd. €|Tsd. EUR"),
    ...withUnits("Profit", "thousand|thousands|1000|1.000 €|1,000 EUR"),
    ...list("Profit per visit|DB pro Besuch|DB je Besuch|DB/Besuch|Profit €"),
  ]),
  "units of an interval": probe(
    { customers: { "Last visit": "2027-01-01", [SLOT]: 1 }, settings: { "Week of": "2026-12-28", Weeks: 2 } },
    withUnits("Interval", "days|d|Tage|Tagen|weeks|Wochen|months|Monate|Monaten"),
  ),
  "units of speed": probe(
    { settings: { "Speed (km/h)": undefined, [SLOT]: 40 } },
    withUnits("Speed", "km/h|kmh|kph|mph"),
  ),
  "spellings of a header": probe(
    { customers: { [SLOT]: "9-12" } },
    list("OEFFNUNGSZEITEN|Offnungszeiten|opening_hours|OpeningHours|Opening hours:|Opening hours*"),
  ),
  "an id by its ending": {
    sheets: {
      ...sheetsWith(),
      Customers: sheetsWith().Customers.map((row, at) => [at ? "K7" : SLOT, ...row.slice(1)]),
    },
    words: list("shop_id|EVA_NR|Shop no|Laden Nummer|Shop number|Shop code|pharmacy_name"),
  },
  "a house number after the street": probe(
    { customers: { Street: "Mill Road", [SLOT]: 4 } },
    list("Nr.|No|Nummer|Number"),
  ),
};

function withSettings(...rows: CellValue[][]): Probe["sheets"] {
  return { ...sheetsWith(), Settings: rows };
}

const CHOICES: Record<string, Probe> = {
  "one value for all customers": probe(
    { customers: { Profit: undefined }, settings: { [SLOT]: 70 } },
    list(
      "All customers: Profit|Alle Kunden: Deckungsbeitrag|Alle Kunden: DB|All clients: Margin|Profit|Deckungsbeitrag",
    ),
  ),
  "one value for all reps": probe(
    { settings: { [SLOT]: 70 } },
    list("All reps: Cost per day|Alle ADM: Kosten pro Tag|Cost per day|Kosten pro Tag"),
  ),
  "a chosen column of the customers": probe(
    { customers: { Score: 70 }, settings: { [SLOT]: "Score" } },
    list("Customers column: Profit|Kunden-Spalte: Deckungsbeitrag|Kundenspalte: DB"),
  ),
  "a chosen column of the reps": probe(
    { reps: { Fee: 70 }, settings: { [SLOT]: "Fee" } },
    list("Reps column: Cost per day|ADM-Spalte: Kosten pro Tag"),
  ),
  "no column": probe(
    { customers: { "Must visit": "yes" }, settings: { "Customers column: Must visit": SLOT } },
    list("(none)|none|(keine)|keine|-"),
  ),
  "a chosen sheet": {
    sheets: {
      ...sheetsWith({ settings: { [SLOT]: "North" } }),
      North: sheetsWith({ customers: { ID: "N" } }).Customers,
    },
    words: list("Customers sheet|Kunden-Blatt|Kundenblatt|Customers sheet:"),
  },
  "the header over the settings": {
    sheets: withSettings([SLOT, "Remark", "Value"], ["Cost per hour", "ours", 33]),
    words: list("Setting|Settings|Einstellung|Einstellungen|Parameter"),
  },
  "the header over their values": {
    sheets: withSettings(["Setting", "Remark", SLOT], ["Cost per hour", "ours", 33]),
    words: list("Value|Values|Wert|Werte"),
  },
  "the header over their units": {
    sheets: withSettings(["Setting", SLOT, "Value"], ["Time limit", "min", 2]),
    words: list("Unit|Einheit"),
  },
  "a total row": {
    sheets: { ...sheetsWith(), Customers: [...sheetsWith().Customers, [SLOT, null, null, 100, 30]] },
    words:
      list(`Total|Totals|Grand total|Subtotal|Sub-total|Sum|Summe|Gesamtsumme|Zwischensumme|Endsumme|Gesamt|Insgesamt|
      Ergebnis|Gesamtergebnis|Teilergebnis|Average|Mittelwert|Durchschnitt|∑|Σ|Total:|Summe Nord|North total`),
  },
};

function travel(header: CellValue[], words: string[], [from, to, time]: CellValue[] = ["R", "C", "20 min"]): Probe {
  const sheets = sheetsWith({ settings: { "Estimate missing travel times": "yes" } });
  return { sheets: { ...sheets, "Travel times": [header, [from, to, time], ["C", "R", "25 min"]] }, words };
}

/** The sheet of road times as the release wrote it, renamed, with one drive fetched and the other left to its speed. */
function fetched(layout: "square" | "list", language: "en" | "de"): [string, Probe] {
  const places = [
    { label: "R", lat: 53, lon: 9 },
    { label: "C", lat: 54, lon: 10 },
  ];
  const times = { places, hours: [new Map([[1, 2]]), new Map()], layout, source: "OSRM", speedKmh: 65 };
  const { rows, names } = roadSheet(times, "Roads", language);
  const Roads = rows.map((cells) => cells.map((cell) => (cell?.value === 120 ? SLOT : (cell?.value ?? null))));
  return [
    `fetched road times as a ${layout} (${language})`,
    {
      sheets: { ...sheetsWith(), Roads },
      names: names!.map(({ name, area }) => ({ name, sheet: "Roads", area })),
      words: [120],
    },
  ];
}

const LIST_HEADER = ["From", "To", "Minutes"];

const TRAVEL: Record<string, Probe> = {
  ...Object.fromEntries((["en", "de"] as const).flatMap((each) => [fetched("square", each), fetched("list", each)])),
  "travel times: from": travel([SLOT, "To", "Minutes"], list("From|Von|Origin|Start|Source|Quelle|From ID|Von Nr")),
  "travel times: to": travel(["From", SLOT, "Minutes"], list("To|Nach|Destination|Ziel|Target|To ID|Nach Nr")),
  "travel times: time": travel(
    ["From", "To", SLOT],
    list(`Time|Times|Travel time|Driving time|Drive time|Zeit|Zeiten|Fahrzeit|Fahrtzeit|Reisezeit|Minutes|Minuten|Hours|
      Stunden|min|h|hh:mm|h:mm|Duration|Dauer`),
  ),
  "travel times: no road": travel(
    LIST_HEADER,
    list("no road|keine Straße|keine Strasse|keine Verbindung|unreachable|unerreichbar|x|∞|inf|infinity|-"),
    ["R", "C", SLOT],
  ),
  "travel times: a rep": travel(LIST_HEADER, list("rep:R|ADM: R|r"), [SLOT, "C", "20 min"]),
  "travel times: a customer": travel(LIST_HEADER, list("customer:C|Kunde: C|c"), ["R", SLOT, "20 min"]),
};

const TOURS_HEADERS = list("Rep|Day|Order|Customer|Lock|Start|Night away");
const GERMAN_TOURS_HEADERS = list("ADM|Tag|Reihenfolge|Kunde|Sperre|Beginn|Übernachtung");
const VISIT = ["R", "Tue", 1, "C", "confirmed", "11:00", "yes"];

function tours(headers: string[], visit: CellValue[], words: Probe["words"], settings?: Changes["settings"]): Probe {
  const sheets = sheetsWith({ reps: { "Max nights away": 1, "Cost per night": 80 }, settings });
  return {
    sheets: { ...sheets, Tours: [["Tours"], ["Fieldweek · "], [], headers, visit] },
    names: [
      { name: "Fieldweek_sheet_tours", sheet: "Tours", area: { row: 0, column: 0, rowCount: 5, columnCount: 7 } },
    ],
    words,
  };
}

const TOURS: Record<string, Probe> = {
  ...Object.fromEntries(
    TOURS_HEADERS.map((header, at) => [
      `Tours: the header ${header}`,
      tours(TOURS_HEADERS.with(at, SLOT), VISIT, [header, GERMAN_TOURS_HEADERS[at]]),
    ]),
  ),
  "Tours: days": tours(TOURS_HEADERS, VISIT.with(1, SLOT).with(6, "no"), [...WEEKDAYS, 2, "3"]),
  "Tours: days of several weeks": tours(
    TOURS_HEADERS,
    VISIT.with(1, SLOT),
    list("Tue (week 2)|Di (Woche 2)|Tuesday of week 2|Dienstag der Woche 2|Di in Woche 1|Wed w2|Mi 2|9"),
    { Weeks: 2 },
  ),
  "Tours: locks": tours(TOURS_HEADERS, VISIT.with(4, SLOT), [
    ...list("visit|Besuch|confirmed|bestätigt|bestaetigt|tour|day|Tag|locked|gesperrt|confirmed, tour|Besuch + Tag"),
    ...YES_NO,
  ]),
  "Tours: nights": tours(TOURS_HEADERS, VISIT.with(6, SLOT), YES_NO),
};

export const LABEL_PROBES: Record<string, Probe> = { ...UNITS, ...CHOICES, ...TRAVEL, ...TOURS };
