import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cellAddress } from "../../../src/sheets/address";
import { formatKind } from "../../../src/sheets/read/cells";
import { dateOfSerial, dateOrderOf, isoDate, parseDate, weekdayOf } from "../../../src/sheets/read/values/date";
import { parseDays } from "../../../src/sheets/read/values/days";
import { parseCoordinates, parseDegrees } from "../../../src/sheets/read/values/degrees";
import { parseHours } from "../../../src/sheets/read/values/hours";
import { decimalMarkOf, parseNumber } from "../../../src/sheets/read/values/number";
import { hoursOfFraction, parseClock, parseDuration } from "../../../src/sheets/read/values/time";
import { parseInterval, parseWeekday, parseYesNo } from "../../../src/sheets/read/values/words";
import { check } from "./support";

const two = (number) => String(number).padStart(2, "0");
const inLocale = (date, locale, options) =>
  new Date(date * 86_400_000).toLocaleDateString(locale, { timeZone: "UTC", ...options });
const dates = fc.integer({ min: 11_000, max: 30_000 });

describe("numbers", () => {
  test.each([
    ["480,00 €", 480],
    ["1.234,5", 1234.5],
    ["$1,234.50", 1234.5],
    ["CHF 1'234.50", 1234.5],
    ["1 234,5", 1234.5],
    ["1.200 €", 1200],
    ["1.234.567", 1234567],
    ["480,-", 480],
    ["0.125", 0.125],
    [",5", 0.5],
    ["-€12", -12],
    ["(12.50)", -12.5],
    ["12,50-", -12.5],
    ["1,5E+03", 1500],
  ])("%s is %d", (text, number) => expect(parseNumber(text)).toBe(number));

  test.each(["1.234", "1,234", "", "-", "1,2,3", "1.23.456", "12 34", "5%", "0x10", "1e999", "12 kg", "1-2"])(
    "%j is refused",
    (text) => expect(parseNumber(text)).toBeUndefined(),
  );

  test("whatever a locale prints is read back, and without its mark it is read rightly or not at all", () => {
    const locales = fc.constantFrom(["en-US", "."], ["de-DE", ","], ["de-CH", "."], ["fr-FR", ","]);
    const cases = [fc.integer({ min: -1e9, max: 1e9 }), fc.integer({ min: 0, max: 4 }), locales];
    check(
      fc.property(...cases, (digits, decimals, [locale, mark]) => {
        const number = digits / 10 ** decimals;
        const text = number.toLocaleString(locale, { minimumFractionDigits: decimals }).replace(/\s/g, " ");
        expect(parseNumber(text, mark)).toBe(number);
        expect([number, undefined]).toContain(parseNumber(text));
        expect([mark, undefined]).toContain(decimalMarkOf([text]));
      }),
    );
  });
});

describe("times", () => {
  test("every way to write a clock time gives that time", () => {
    check(
      fc.property(fc.nat(23), fc.nat(59), (h, m) => {
        const twelve = `${h % 12 || 12}:${two(m)} ${h < 12 ? "AM" : "p.m."}`;
        const texts = [`${h}:${two(m)}`, `${two(h)}:${two(m)}:00`, `${h}.${two(m)} Uhr`, `${h}h${two(m)}`, twelve];
        for (const text of texts) expect(parseClock(text), text).toBe((h * 60 + m) / 60);
        expect(hoursOfFraction(Number(((h * 60 + m) / 1440).toFixed(6)))).toBe((h * 60 + m) / 60);
      }),
    );
  });

  test.each(["8", "8.30", "8:60", "13 pm", "8.25 h", "99:00", "soon"])("%j is no clock time", (text) =>
    expect(parseClock(text)).toBeUndefined(),
  );

  test("every way to write a duration gives that duration", () => {
    check(
      fc.property(fc.nat(60), fc.nat(59), (h, m) => {
        const decimal = `${(h + m / 60).toFixed(9).replace(".", ",")} Std.`;
        for (const text of [`${h}:${two(m)}`, `${h * 60 + m} Min.`, `${h} h ${m} min`, `${h}h${two(m)}`, decimal]) {
          expect(parseDuration(text), text).toBeCloseTo(h + m / 60, 8);
        }
      }),
    );
  });

  test.each(["", "30", "1:75", "30-45 min", "2 days", "1:30 min"])("%j is no duration", (text) =>
    expect(parseDuration(text)).toBeUndefined(),
  );
});

describe("dates and days", () => {
  test("a date is read back from every locale's forms, and from both date systems", () => {
    check(
      fc.property(dates, (date) => {
        for (const [locale, order] of [["de-DE"], ["en-GB", "dmy"], ["en-US", "mdy"]]) {
          for (const dateStyle of ["medium", "long", "full", undefined]) {
            const text = inLocale(date, locale, { dateStyle });
            expect(parseDate(text, { order }), text).toBe(date);
            expect([date, undefined]).toContain(parseDate(text));
            expect([order, undefined]).toContain(dateOrderOf([text]));
            expect(parseDays(text, { order }), text).toEqual([{ kind: "dates", first: date, last: date }]);
          }
        }
        expect(parseDate(isoDate(date))).toBe(date);
        expect(dateOfSerial(date + 25_569.5, false)).toBe(date);
        expect(dateOfSerial(date + 25_569 - 1462, true)).toBe(date);
      }),
      40,
    );
  });

  test("a date without a year is the nearest one", () => {
    const near = () => parseDate("2026-12-28");
    expect(["2.1.", "30 Dec"].map((text) => isoDate(parseDate(text, { near })))).toEqual(["2027-01-02", "2026-12-30"]);
  });

  test.each(["01/02/2027", "31.02.2027", "2027-13-01", "13.1.", "2027"])("%j is no date", (text) =>
    expect(parseDate(text)).toBeUndefined(),
  );

  test("weekdays are known by every name, alone and in lists and ranges", () => {
    const names = fc.tuple(fc.constantFrom("en-GB", "de-DE"), fc.constantFrom("short", "long"));
    check(
      fc.property(
        dates,
        fc.nat(6),
        names,
        fc.constantFrom("-", " bis ", " – "),
        (date, length, [locale, weekday], to) => {
          const [first, last] = [date, date + length].map((day) => inLocale(day, locale, { weekday }));
          const weekdays = Array.from({ length: length + 1 }, (_, step) => weekdayOf(date + step));
          expect(parseWeekday(first.toUpperCase())).toBe(weekdays[0]);
          expect(parseDays(first + to + last)).toEqual([{ kind: "weekdays", weekdays }]);
          expect(parseDays(`${first}, ${last}`).flatMap((item) => item.weekdays)).toEqual([
            weekdays[0],
            weekdays.at(-1),
          ]);
        },
      ),
      60,
    );
  });

  test.each(["11.-13.1.2027", "11.1. - 13.1.2027", "2027-01-11 to 2027-01-13", "11.01.27-13.01.27"])(
    "%j is three days",
    (text) =>
      expect(parseDays(text)).toEqual([
        { kind: "dates", first: parseDate("2027-01-11"), last: parseDate("2027-01-13") },
      ]),
  );

  test.each(["2", "Mo morning", "Tu 13.1.2027", "15.1.2027-11.1.2027", "Month"])("%j is no list of days", (text) =>
    expect(parseDays(text)).toBeUndefined(),
  );

  test("an interval is its count times its unit", () => {
    const units = fc.constantFrom(["days", 1], ["Tage", 1], ["weeks", 7], ["Wochen", 7], ["Monate", 30]);
    check(
      fc.property(
        fc.integer({ min: 1, max: 99 }),
        units,
        fc.constantFrom("", "alle ", "every "),
        (count, [unit, days], lead) => {
          expect(parseInterval(`${lead}${count} ${unit}`)).toBe(count * days);
        },
      ),
    );
    expect(["wöchentlich", "14-tägig", "often"].map((text) => parseInterval(text))).toEqual([7, 14, undefined]);
  });
});

test("yes and no are known in any case, and nothing else is", () => {
  const words = fc.constantFrom(
    ["ja", true],
    ["yes", true],
    ["x", true],
    ["wahr", true],
    ["nein", false],
    ["0", false],
  );
  check(
    fc.property(words, fc.boolean(), ([word, meaning], isUpper) => {
      expect(parseYesNo(` ${isUpper ? word.toUpperCase() : word}`)).toBe(meaning);
      expect(parseYesNo(`${word}?`)).toBeUndefined();
    }),
  );
});

test("a position is read back in decimals, in minutes and seconds, and as a pair", () => {
  const angle = (most) => fc.integer({ min: -most * 3600, max: most * 3600 }).map((seconds) => seconds / 3600);
  const sexagesimal = (degrees, sides) => {
    const seconds = Math.round(Math.abs(degrees) * 3600);
    return `${Math.floor(seconds / 3600)}°${Math.floor(seconds / 60) % 60}'${seconds % 60}"${sides[+(degrees < 0)]}`;
  };
  check(
    fc.property(angle(90), angle(180), (lat, lon) => {
      const [a, b] = [lat, lon].map((degrees) => degrees.toFixed(7));
      const german = `${a}; ${b}`.replaceAll(".", ",");
      for (const text of [`${a}, ${b}`, `(${a},${b})`, german, `${sexagesimal(lat, "NS")} ${sexagesimal(lon, "OW")}`]) {
        expect(parseCoordinates(text), text).toEqual({ lat: expect.closeTo(lat, 6), lon: expect.closeTo(lon, 6) });
      }
    }),
  );
  expect(["54.321", "54,321", "10 E", "54°70'"].map((text) => parseDegrees(text, "lat"))).toEqual([
    54.321,
    54.321,
    undefined,
    undefined,
  ]);
  expect(parseCoordinates("54,32")).toBeUndefined();
});

test("no parser throws or gives NaN, whatever it is fed", () => {
  const pieces = fc.constantFrom(
    ..."0 1 8 12 24 2027 . , : - / ; [ ] ° Mo Fr jan pm Uhr h min closed außer € N e".split(" "),
    " ",
    "\n",
  );
  const texts = fc.oneof(
    fc.string({ unit: "grapheme" }),
    fc.array(pieces).map((parts) => parts.join("")),
  );
  const parsers = [parseNumber, parseClock, parseDuration, parseDate, parseDays, parseInterval, parseCoordinates];
  const styles = ["opening", "windows", "decimalWindows"];
  check(
    fc.property(texts, (text) => {
      const results = [...parsers.map((parse) => parse(text)), ...styles.map((style) => parseHours(text, style))];
      expect(JSON.stringify(results, (_, value) => (Number.isNaN(value) ? "NaN" : value))).not.toContain("NaN");
    }),
    3000,
  );
});

test.each([
  ["h:mm", "time"],
  ["[h]:mm:ss", "time"],
  ['hh:mm "Uhr"', "time"],
  ["[$-F400]h:mm:ss\\ AM/PM", "time"],
  ["dd.mm.yyyy hh:mm", "date"],
  ['0.0 "hours"', "number"],
  ["#,##0.00 [$€-407];[Red]-#,##0.00", "number"],
  ["@", "number"],
])("the format %s shows a %s", (format, kind) => expect(formatKind(format)).toBe(kind));

test("cells are named as in Excel", () => {
  expect([0, 25, 26, 16_383].map((column) => cellAddress(6, column))).toEqual(["A7", "Z7", "AA7", "XFD7"]);
});
