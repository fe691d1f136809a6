// What people type into cells: at least one sample of each word and form that the reader knows.
import { SLOT } from "../support/reading";
import { list, probe, type Probe } from "./probes";

export const WEEKDAYS = list(`
  Monday|Mondays|Montag|montags|Mon|Mo|Mo.|Tuesday|Tuesdays|Dienstag|dienstags|Tues|Tue|Tu|Die|Di|
  Wednesday|Wednesdays|Mittwoch|mittwochs|Weds|Wed|We|Mit|Mi|Thursday|Thursdays|Donnerstag|donnerstags|Thurs|Thur|Thu|Th|Don|Do|
  Friday|Fridays|Freitag|freitags|Fri|Fre|Fr|Saturday|Saturdays|Samstag|samstags|Sonnabend|sonnabends|Sat|Sam|Sa|
  Sunday|Sundays|Sonntag|sonntags|Sun|Son|Su|So`);

export const YES_NO = [...list("yes|Y|Ja|j|TRUE|WAHR|x|1|✓|✔|✔️|☑|no|N|Nein|FALSE|FALSCH|0|☐"), true, false, 1, 0];

const DAY_LISTS = list(`
  Mo-We|Mo–Mi|Mo — Mi|Mo−Mi|Mon to Wed|Mo bis Mi|Mon until Wed|Mon till Wed|Mon through Wed|Mon thru Wed|Sa-Mo|
  Mo, We-Fr|Mo;Mi|Mo/Mi|Mo & Mi|Mo+Mi|Mo Mi|Mon and Wed|Mo und Mi|daily|every day|everyday|all week|täglich|tgl.|jeden Tag|
  ganze Woche|alle|alle Tage|all|all days|weekdays|wochentags|werktags|weekend|weekends|Wochenende|none|kein|keine|keiner|
  day 2|days 2-4|Tag 2|Tage 2 bis 4|13.1.2027|13.1.|13.1.2027 - 15.1.2027|13.-15.1.2027|13.1. - 15.1.27|Wed, 13 Jan 2027|
  Mi 13.01.2027|Mo, 14.1.2027|2027-01-13|13/01/2027|1/13/2027|Jan 13|13 Jan`);

const MONTHS =
  list(`Jan|January|Januar|Jän|Jänner|Feb|February|Februar|Mar|March|Mär|März|Mrz|Apr|April|May|Mai|Jun|June|Juni|
  Jul|July|Juli|Aug|August|Sep|Sept|September|Oct|October|Okt|Oktober|Nov|November|Dec|December|Dez|Dezember`);

const DATES =
  list(`2027-02-01|2027/02/01|2027.2.1|20270201|1.2.2027|01.02.27|1. 2. 2027|15/02/2027|2/15/2027|15-02-2027|
  1-Feb-27|1. Februar 2027|1st Feb 2027|22nd Feb 2027|3rd May 2027|15th Feb 2027|Feb 1, 2027|February 1st 2027|
  Mon, 1 Feb 2027|Montag, 1.2.2027|2027-02-01T00:00:00Z|2027-02-01 00:00`);

const HOURS = list(`
  9-12|9-12, 14-18|9-12,14-18|9-12 / 14-18|9-12 & 14-18|9-12 + 14-18|9-12 and 14-18|9-12 und 14-18|9-12 u. 14-18|9-12 sowie 14-18|
  9-5|9am-5pm|9 a.m. - 5 p.m.|2-5 pm|9-12, 2-5|9.30-12.15|0930-1215|9h30-12h15|9:00:00-12:00:00|9-12 Uhr|9-12 h|9-12 hrs|8,5-12|
  von 9 bis 12|from 9 to 12|9 until 12|9 till 12|9-noon|18-midnight|20:00-02:00|ab 14|from 14|after 14|nach 14|bis 12|until 12|
  before 12|vor 12|um 10|at 10|10:30|24/7|24h|24 hrs|24 hours|24 Stunden|24 Std.|all day|anytime|any time|always|ganztägig|ganztags|
  immer|jederzeit|rund um die Uhr|morning|mornings|Vormittag|vormittags|afternoon|afternoons|Nachmittag|nachmittags|
  closed|off|geschlossen|geschl.|Ruhetag|Ruhetage|zu|never|nie|Mo-Fr 9-12, 14-18; Sa 9-13|Mo-Fr 08:00-18:00; We off|
  Mo-Fr 9-18, Mi bis 13|9-17 (Mo-Fr)|Mo-Fr: 9-17|Mo,We 9-12|Mo-Fr 09:00-13:00:14:00-18:00|closed Sunday|Montag Ruhetag|
  9-17 except We|9-17 not We|9-17 außer Mi|9-17 ausser Mi|9-17 nicht Mi|9-17, closed for lunch 12-13|9-17, lunch 12-13|
  9-17, lunch break 12-13|9-17, Pause 12-13|9-17, Mittagspause 12-13|Mo-Fr 9-17; PH off|Mo-Fr 9-17; holidays closed|
  Mo-Fr 9-17; public holiday closed|Mo-Fr 9-17; bank holidays closed|Mo-Fr 9-17; Feiertag geschlossen|
  Mo-Fr 9-17; feiertags geschlossen|Mo-Fr 9-17; Feiertage geschlossen|open 9-17|geöffnet 9-17|durchgehend 9-17|only Tu 9-12|
  nur Di 9-12|on Tuesday 9-12|am Dienstag 9-12|daily 9-17|täglich 9-17|werktags 9-17|weekdays 9-17|weekends 10-14|
  [9.5, 11.25]|[9,5; 11,25]|[9, 10] ∪ [14, 15]`).concat("Mo 9-12 | Tu 14-16", "Mo 9-12\nTu 14-16");

const CLOCK_TIMES =
  list(`8:30|08:30:00|8.30|8.30 Uhr|8,30 Uhr|8 Uhr|8 Uhr 30|8h30|8 h|8 hrs|8.5 h|8,5|8 o'clock|8 am|8:30 a.m.|
  2 pm|2:30 P.M.|12 am|12 pm|noon|midday|Mittag|midnight|Mitternacht|1899-12-30T08:30:00`);

const DURATIONS = [
  ...list("h|hr|hrs|hour|hours|Std|Std.|Stunde|Stunden").map((unit) => `2 ${unit}`),
  ...list("m|min|min.|mins|minute|minutes|Minuten|'").map((unit) => `2 ${unit}`),
  ...list("s|sec|secs|second|seconds|Sek|Sekunde|Sekunden").map((unit) => `900 ${unit}`),
  ...list("1,5 Std.|1.5h|1 h 30 min|1:30|1h30|1:30 h|0:45:00|45"),
];

const AMOUNTS =
  list(`480|480,50|480.50|1.234,50|1,234.50|1 234,50|1'234.50|480,-|480.-|€ 480|480 €|$480|US$ 480|£480|¥480|EUR 480|
  480 EUR|480 Euro|480 USD|480 GBP|CHF 480|Fr. 480|480 SFr.|1.234 €|$1,234|-20|−20|(20)|20-|+20|'480|1.5E+3`);

/** By their days. */
const INTERVALS = {
  1: "daily|täglich|1 day|1 Tag",
  3: "3 d|3 days|3 Tage",
  7: "weekly|wöchentlich|1 week|1 Woche",
  14: "fortnightly|zweiwöchentlich|14-tägig|14tägig|14-täglich|vierzehntägig|2 w|2 weeks|2 Wo.|every 2 weeks|alle 2 Wochen",
  30: "monthly|monatlich|1 month|1 Monat",
  60: "2 months|2 Monate",
  91: "quarterly|vierteljährlich|quartalsweise",
  182: "half-yearly|halbjährlich",
  365: "yearly|annually|jährlich",
};

/** The last visit lies so far back that the customer falls due in mid-week, where one day more or less shows. */
function intervals([days, words]: [string, string]): [string, Probe] {
  const last = new Date(Date.UTC(2027, 0, 14 - Number(days))).toISOString().slice(0, 10);
  const customers = { "Last visit": last, "Visit every (days)": SLOT };
  return [`an interval of ${days} days`, probe({ customers }, list(words))];
}

const customer = (header: string, words: Probe["words"], format?: string): Probe =>
  probe({ customers: { [header]: SLOT } }, words, format);
const rep = (header: string, words: Probe["words"], format?: string): Probe =>
  probe({ reps: { [header]: SLOT } }, words, format);
const setting = (header: string, words: Probe["words"], format?: string): Probe =>
  probe({ settings: { [header]: SLOT } }, words, format);

function allowedReps(words: string[]): Probe {
  const { sheets } = customer("Allowed reps", words);
  const others = ["S", "T"].map((id) => sheets.Reps[1].with(0, id));
  return { sheets: { ...sheets, Reps: [...sheets.Reps, ...others] }, words };
}

export const VALUE_PROBES: Record<string, Probe> = {
  "visit days": customer("Visit days", [...WEEKDAYS, ...DAY_LISTS]),
  "days off": rep("Days off", [...WEEKDAYS, ...DAY_LISTS]),
  "opening hours": customer("Opening hours", [...HOURS, ...WEEKDAYS.map((day) => `${day} 9-12`)]),
  "time windows": customer("Time windows", HOURS),
  "hours of one weekday": customer("Tuesday", [...YES_NO, "-", "closed", "geschlossen", "9-12, 14-18"]),
  "working hours": probe(
    { reps: { From: undefined, To: undefined, "Working hours": SLOT } },
    list("8-17|Mo-Th 8-17|Mo-Do 7:30-16 Uhr|9am-5pm"),
  ),
  appointments: customer(
    "Appointment day",
    list("Tue|2|13.1.2027|Di 10:00|Di um 10 Uhr|Tue at 2 pm|13.1.2027, 10.30 Uhr|2027-01-13T10:30:00"),
  ),
  "an appointment as a date and time": customer("Appointment day", [46400.4375], "dd.mm.yyyy hh:mm"),
  dates: setting("Week of", [...DATES, ...MONTHS.map((month) => `15 ${month} 2027`), 46419]),
  "times of day": customer("Latest", [...CLOCK_TIMES, 8, 8.5, 0.354166666666667]),
  "times of day in a time format": customer("Latest", [0.5, 0.354166666666667], "h:mm"),
  durations: customer("Duration (min)", [...DURATIONS, 45]),
  "durations in a time format": customer("Duration (min)", [0.03125], "[h]:mm"),
  amounts: customer("Profit", AMOUNTS),
  "yes and no": customer("Must visit", YES_NO),
  "nothing here": customer("Max visits", list("-|–|—|--|n/a|NA|NULL|NaN|k. A.|k.A.")),
  ...Object.fromEntries(Object.entries(INTERVALS).map(intervals)),
  latitudes: customer("Latitude", list(`54.32|54,32|54,32° N|N 54.32|33.9 S|54°19'12"N|54° 19.2′|-33°54'`)),
  longitudes: customer("Longitude", list("10.13 E|10,13° O|2.24 W|-2.24")),
  coordinates: probe(
    { customers: { Latitude: undefined, Longitude: undefined, Coordinates: SLOT } },
    list("54.32, 10.13|54,32; 10,13|54.32 10.13|54.32/10.13|(54.32,10.13)|54.32 N 10.13 E"),
  ),
  "allowed reps": allowedReps([
    ...list("all|any|alle|egal|*|R, S|R;S|R/S|R+S|R & S|R S|R and S|R und S|R or S|R oder S"),
    "R|S",
  ]),
  speeds: setting("Speed (km/h)", list("60|60 km/h|60 kmh|40 mph")),
  "time limits": setting("Time limit (s)", list("30|30 s|2 min")),
  "steps of rounding": setting("Round travel time to", [0.1, 5, "5 min", "0,25 h"]),
  "decimal marks": probe(
    { customers: { Profit: "1.234" }, settings: { "Decimal mark": SLOT } },
    list(",|comma|Komma|.|point|dot|Punkt"),
  ),
  "orders of a date": probe(
    { settings: { "Week of": "01/02/2027", "Date order": SLOT } },
    list("DMY|TMJ|DD/MM/YYYY|TT.MM.JJJJ|MDY|MTJ|MM/DD/YYYY"),
  ),
};
