import { describe, expect, test } from "vitest";
import { COMMON, Lexicon, LEXICONS, USUAL } from "../../../src/i18n/lexicon";
import { VOCABULARIES } from "../../../src/i18n/read-languages";
import { splitWords } from "../../../src/i18n/vocabulary";
import { COLUMNS, SETTINGS, SHEETS } from "../../../src/sheets/read/catalogue";
import { keyOf } from "../../../src/sheets/read/find/labels";
import { namesOf } from "../../../src/sheets/read/find/names";
import { TableEditor } from "../../../src/sheets/table-editor";
import { customerWith, issuesOf, problemOf, read, readData, sheetsOf, workbook } from "./support";

const settings = { Days: 7, "Week of": "2027-01-11" };
const readRows = (customers) => read({ customers, settings });
const openDays = (customers) =>
  problemOf(readRows(customers)).customers.map(({ windows }) => windows.flatMap(({ days }) => days).sort());
const column = (header, cells, others = {}) => cells.map((cell) => ({ ...others, [header]: cell }));
const dayColumns = (headers, open) =>
  Object.fromEntries(headers.split(" ").map((header) => [header, header === open ? "9-12" : "-"]));

const FRENCH_HEADERS = { Lundi: null, Mardi: null };
const GERMAN_HEADERS = { Ort: "Kiel", Firma: "Nord" };

describe("the vocabularies", () => {
  /** Such as "weekdays di: de tuesday, fr sunday". */
  function collisions(groups, sensesOf) {
    return groups.flatMap((group) => {
      const byWord = new Map();
      for (const language of Object.keys(VOCABULARIES).sort())
        for (const { word, meaning } of sensesOf(language, group))
          byWord.set(word, [...(byWord.get(word) ?? []), { language, meaning }]);
      const differ = (a, b) => a.language !== b.language && a.meaning !== b.meaning;
      return [...byWord]
        .filter(([, senses]) => senses.some((a) => senses.some((b) => differ(a, b))))
        .map(([word, senses]) => `${group} ${word}: ${senses.map((s) => `${s.language} ${s.meaning}`).join(", ")}`);
    });
  }

  // A new line here needs a thought: only cells and column headers have a column or a sheet to decide them, and
  // English and German must never differ.
  test("collide in just these words", () => {
    // A word may be several clues, and links and fillers are read only beside words of their own language.
    const groups = Object.keys(VOCABULARIES.en.words).filter((group) => group !== "clues" && group !== "links");
    expect(collisions(groups, (language, group) => new Lexicon([language]).senses(group))).toEqual([
      "weekdays di: de tuesday, fr sunday, nl tuesday",
      "weekdays do: de thursday, es sunday, it sunday, nl thursday",
      "weekdays ma: es tuesday, fr tuesday, it tuesday, nl monday",
      "days de: es of, es filler, pt of, pt filler",
      "hours de: es from, es filler, fr from, pt from, pt filler",
      "compass o: de east, es west, fr west, it west, nl east, pt west",
    ]);
  });

  test("collide in just these names", () => {
    const groups = { sheets: SHEETS, settings: SETTINGS, ...COLUMNS };
    const sensesOf = (language, group) =>
      Object.keys(groups[group]).flatMap((meaning) =>
        namesOf(language, group, meaning).map(({ text }) => ({ word: keyOf(text), meaning })),
      );
    expect(collisions(Object.keys(groups), sensesOf)).toEqual([
      "customers di: de tuesday, fr sunday, nl tuesday",
      "customers do: de thursday, es sunday, it sunday, nl thursday",
      "customers vi: en duration, es friday",
      "customers ma: es tuesday, fr tuesday, it tuesday, nl monday",
      "reps di: de tuesday, fr sunday, nl tuesday",
      "reps do: de thursday, es sunday, it sunday, nl thursday",
      "reps ma: es tuesday, fr tuesday, it tuesday, nl monday",
    ]);
  });

  test.each(Object.entries(VOCABULARIES))("%s has its words in lower case and in its own letters", (_, own) => {
    const words = Object.values(own.words)
      .flatMap(Object.entries)
      .flatMap(([meaning, words]) => (meaning === "keptCopy" ? [] : splitWords(words)));
    const isStray = (letter) => !/[a-zß]/.test(letter) && !own.letters.includes(letter);
    expect(words.filter((word) => word !== word.trim() || word.match(/\p{L}/gu)?.some(isStray))).toEqual([]);
  });

  test("each language is read in one way", () =>
    expect(LEXICONS.flatMap(({ languages }) => languages).sort()).toEqual(Object.keys(VOCABULARIES).sort()));

  test("a word that stands alone is English or German, unless it is a long one of another language", () => {
    const meanings = (lexicon) => ["Di", "Mar", "Dimanche"].map((word) => lexicon.meaning("weekdays", word));
    expect(meanings(COMMON)).toEqual(["tuesday", undefined, "sunday"]);
    expect(meanings(USUAL)).toEqual(["tuesday", undefined, undefined]);
  });

  test("a long word on which two guests differ is left out, in either order", () => {
    const listedBy = (language) =>
      ({ de: [{ word: "lundi", meaning: "a" }], fr: [{ word: "lundi", meaning: "b" }] })[language] ?? [];
    expect(new Lexicon(["en"], ["de", "fr"]).gather(listedBy)).toEqual([]);
    expect(new Lexicon(["en"], ["fr", "de"]).gather(listedBy)).toEqual([]);
  });
});

describe("French", () => {
  test.each([
    ["Visit days", "lundi, mercredi et vendredi", "Mo, We, Fr"],
    ["Visit days", "du lun. au jeu.", "Mo-Th"],
    ["Visit days", "Sa-Di, Lu", "Sa-Mo"],
    ["Closed on", "mardi 12 janvier 2027", "2027-01-12"],
    ["Appointment day", "jeudi à 14:30", "Thu at 14:30"],
    ["Opening hours", "lun-ven de 9h à 12h30 et 14h-18h; sam 9h-midi; dim fermé", "Mo-Fr 9-12:30, 14-18; Sa 9-12"],
    ["Opening hours", "tous les jours 8h-20h sauf le mercredi", "8-20, except We"],
    ["Time windows", "mardi l'après-midi", "Tu afternoon"],
    ["Earliest", "9 heures", "9:00"],
    ["Must visit", "Oui", "yes"],
    ["Must visit", "non", "no"],
    ["Duration (min)", "1 heure 15 mn", 75],
    ["Min days apart", "toutes les 2 semaines", 14],
    ["Min days apart", "hebdomadaire", 7],
  ])("%s: %j is %j", (header, french, english) =>
    expect(customerWith({ [header]: french }, { settings })).toEqual(customerWith({ [header]: english }, { settings })),
  );

  test("units count in headers, and short ones where the headers are French", () => {
    const apart = (cells) => customerWith(cells).minDaysApart;
    expect(customerWith({ "Duration (min)": undefined, "Duration (heures)": 6 }).duration).toBe(6);
    expect(apart({ "Days apart (semaines)": 2 })).toBe(14);
    expect(apart({ "Days apart (sem)": 2, ...FRENCH_HEADERS })).toBe(14);
  });

  test("settings take its words", () => expect(problemOf(read({ settings: { Days: "lun-jeu" } })).days).toBe(4));
});

describe.each([
  [
    "Spanish",
    { Nombre: "Sol", Población: "Soria" },
    [
      ["Opening hours", "de lunes a viernes de 9:00 a 14:00 y de 17 a 20 h; sábado cerrado", "Mo-Fr 9-14, 17-20"],
      ["Opening hours", "L-V 9:30-13:30; S 10-13", "Mo-Fr 9:30-13:30; Sa 10-13"],
      ["Visit days", "Mi, Do", "We, Su"],
      ["Closed on", "13 de enero de 2027", "2027-01-13"],
      ["Closed on", "12/01/2027", "2027-01-12"],
      ["Must visit", "S", "yes"],
      ["Duration (min)", "1 hora 15 minutos", 75],
      ["Min days apart", "cada 2 semanas", 14],
      ["Min days apart", "2 veces al mes", 15],
    ],
  ],
  [
    "Italian",
    { Nome: "Sole", Comune: "Affi" },
    [
      ["Opening hours", "dal lunedì al venerdì dalle 9 alle 13; sab chiuso", "Mo-Fr 9-13"],
      ["Opening hours", "Lun-Ven 8.30-12.30 / 15.30-19.30", "Mo-Fr 8:30-12:30, 15:30-19:30"],
      ["Appointment day", "giovedì alle 14:30", "Thu at 14:30"],
      ["Must visit", "Sì", "yes"],
      ["Duration (min)", "2 ore", 120],
      ["Min days apart", "ogni 3 settimane", 21],
    ],
  ],
  [
    "Dutch",
    { Naam: "Zon", Plaats: "Ede" },
    [
      ["Opening hours", "ma t/m vr 9.00-18.00 uur, za van 9 tot 17 uur, zo gesloten", "Mo-Fr 9-18; Sa 9-17"],
      ["Opening hours", "di-za 9u-12u30 en 13u30-18u", "Tu-Sa 9-12:30, 13:30-18"],
      ["Visit days", "Ma", "Mo"],
      ["Must visit", "nee", "no"],
      ["Duration (min)", "1,5 uur", 90],
      ["Min days apart", "1x per week", 7],
    ],
  ],
  [
    "Portuguese",
    { Nome: "Sol", Morada: "Rua A" },
    [
      ["Opening hours", "segunda a sexta-feira das 9h às 18h; domingo fechado", "Mo-Fr 9-18"],
      ["Opening hours", "2ª a 6ª 9:00-13:00 e 15:00-19:00", "Mo-Fr 9-13, 15-19"],
      ["Visit days", "seg, qua e sex", "Mo, We, Fr"],
      ["Must visit", "Não", "no"],
      ["Min days apart", "a cada 15 dias", 15],
    ],
  ],
])("%s", (_, headers, cases) => {
  const readCell = (header, cell) => customerWith({ ...headers, [header]: cell }, { settings });
  test.each(cases)("%s: %j is %j", (header, own, english) =>
    expect(readCell(header, own)).toEqual(readCell(header, english)),
  );
});

test.each(["M", "Ma"])("%j is no day without a sign of its language", (cell) =>
  expect(readRows(column("Visit days", [cell])).problem).toBeUndefined(),
);

describe('"Di"', () => {
  test("is Tuesday where nothing points to French", () => {
    expect(openDays(column("Visit days", ["Di"]))).toEqual([[2]]);
    expect(openDays(column("Visit days", ["Di", "Sa-Di", "Do"]))).toEqual([[2], [1, 2, 6, 7], [4]]);
  });

  test("goes by the other words of its cell", () =>
    expect(openDays(column("Visit days", ["Di, Do", "Di, Je"]))).toEqual([
      [2, 4],
      [4, 7],
    ]));

  test("goes by its column, in any order of rows, before the headers", () => {
    expect(openDays(column("Visit days", ["Di", "Ve"], GERMAN_HEADERS))).toEqual([[7], [5]]);
    expect(openDays(column("Visit days", ["Ve", "Di"], GERMAN_HEADERS))).toEqual([[5], [7]]);
    expect(openDays(column("Visit days", ["Di", "Do"], FRENCH_HEADERS))).toEqual([[2], [4]]);
    expect(openDays(column("Opening hours", ["Di 9-12", "Lu 9-12"]))).toEqual([[7], [1]]);
  });

  test("goes by the headers where its column is silent or split", () => {
    expect(openDays(column("Visit days", ["Di", "Sa"], FRENCH_HEADERS))).toEqual([[7], [6]]);
    expect(openDays(column("Visit days", ["Di", "Do", "Je"], FRENCH_HEADERS))[0]).toEqual([7]);
    expect(openDays(column("Visit days", ["Di", "Do", "Je"], GERMAN_HEADERS))[0]).toEqual([2]);
  });

  test("is an error in its cell where nothing decides", () => {
    const reading = readRows(column("Visit days", ["Do", "Di", "Je"]));
    expect(issuesOf(reading)).toEqual(["error ambiguousWord Customers!F3"]);
    expect(reading.issues[0].cause).toContain('"Di" in "Visit days"');
    expect(issuesOf(readRows(column("Visit days", ["Di"], { ...FRENCH_HEADERS, ...GERMAN_HEADERS })))).toEqual([
      "error ambiguousWord Customers!J2",
    ]);
  });

  test("as a header goes by the other days", () => {
    expect(openDays([dayColumns("Mo Di Mi Do Fr", "Di")])).toEqual([[2]]);
    expect(openDays([{ ...GERMAN_HEADERS, ...dayColumns("Lu Ma Me Je Ve Sa Di", "Di") }])).toEqual([[7]]);
    expect(issuesOf(readRows([dayColumns("Di Lundi Freitag", "Di")]))).toEqual(["error ambiguousWord Customers!F1"]);
  });

  test("means the same to the advice, which edits the cell", () => {
    const data = workbook(sheetsOf({ customers: column("Opening hours", ["Di 9-12", "Lu 9-12"]), settings }));
    const editor = new TableEditor(data.grids[0], "customers", readData(data).tables.customers, "en", true);
    expect(editor.hours(1, "openingHours", "opening").week.map((spans) => spans.length)).toEqual([0, 0, 0, 0, 0, 0, 1]);
  });
});

describe("a short word of English or German is not taken for French without a sign", () => {
  test("in a header", () => {
    const { columns } = readRows([{ Jan: 5, Feb: 6, Mar: 7, ME: "kg" }]).tables.customers;
    expect(columns.slice(5).map(({ field }) => field)).toEqual([undefined, undefined, undefined, undefined]);
  });

  test("in a cell", () => {
    expect(issuesOf(readRows(column("Closed on", ["Mar"])))).toEqual(["error badValue Customers!F2"]);
    expect(openDays(column("Visit days", ["Mar", "Jeu"]))).toEqual([[2], [4]]);
    expect(issuesOf(readRows(column("Must visit", ["x", "o"])))).toEqual(["error badValue Customers!F3"]);
  });

  test("so O is east, and west under French headers", () => {
    const lonUnder = (headers) => readRows([{ Longitude: "1.5 O", ...headers }]).problem.customers[0].lon;
    expect([{}, GERMAN_HEADERS, FRENCH_HEADERS].map(lonUnder)).toEqual([1.5, 1.5, -1.5]);
  });
});
