import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseAddress, type AddressCells } from "../../src/geo/addresses/address";
import { loadCountryFinder } from "../../src/geo/addresses/countries";
import { Gazetteer } from "../../src/geo/addresses/gazetteer";
import { isMatch } from "../../src/geo/addresses/match";
import { parsePostcodes } from "../../src/geo/addresses/postcode-table";
import { GEOCODERS, queryOf, searchAddress, type GeocoderKind } from "../../src/geo/addresses/search-address";
import { Connection } from "../../src/geo/service/connection";
import { loadPostcodes, loadTowns } from "../../src/map/atlas";
import { localGeocoder, type Known } from "./support/geocoders";

const countryOf = await loadCountryFinder();
const table = (name: string, ...rows: string[]) =>
  parsePostcodes(
    name,
    ["postcode,lat,lon", ...rows].map((row) => row.split(",")),
    countryOf,
  )!.tables;

const DE = table("DE.csv", "01067,51.06,13.72", "08001,50.72,12.49", "80331,48.14,11.57", "15230,52.34,14.54");
const AT = table("AT.csv", "8010,47.07,15.44", "4020,48.30,14.29", "6020,47.26,11.39");
const CH = table("CH.csv", "8001,47.37,8.54", "4020,47.56,7.59", "6020,47.08,8.28");
const GB = table("GB.csv", "BL3,53.56,-2.43", "M1,53.48,-2.24", "M11,53.48,-2.18");

const gazetteers = new Map<string, Gazetteer>();

/** The last row's result in a few words, with its place to a tenth of a degree. */
async function find(rows: AddressCells[], tables = DE, country?: string) {
  const key = `${tables.map((each) => each.country)} ${tables.length} ${country}`;
  if (!gazetteers.has(key)) gazetteers.set(key, new Gazetteer(tables, country));
  const result = (
    await gazetteers.get(key)!.findAll(
      rows.map((row) => parseAddress(row, countryOf)),
      [],
    )
  ).at(-1)!;
  return isMatch(result)
    ? `${result.lat.toFixed(1)} ${result.lon.toFixed(1)} ${result.doubt ?? result.precision}`
    : result.miss;
}

describe("postcodes", () => {
  const all = [...DE, ...AT, ...CH, ...GB];
  test.for([
    [{ postcode: "01067" }, "51.1 13.7 postcode"],
    [{ postcode: "1067", town: "Dresden" }, "51.1 13.7 postcode"],
    ...["80331.0", "80331,00", "80.331", "80331.0 München"].map((postcode) => [{ postcode }, "48.1 11.6 postcode"]),
    [{ postcode: "1067.0", town: "Dresden" }, "51.1 13.7 postcode"],
    [{ postcode: "D-01067" }, "51.1 13.7 postcode"],
    [{ town: "01067 Dresden" }, "51.1 13.7 postcode"],
    [{ street: "Postplatz 1\n01067 Dresden\nDeutschland" }, "51.1 13.7 postcode"],
    [{ postcode: "80331", town: "Hamburg" }, "48.1 11.6 otherTown"],
    [{ postcode: "1067", town: "Nirgendheim" }, "51.1 13.7 addedZero"],
    [{ postcode: "99999", town: "Kiel", country: "DE" }, "54.3 10.1 town"],
    [{ postcode: "99999" }, "notFound"],
    [{ postcode: "4020" }, "ambiguous"],
    [{ postcode: "4020", town: "Linz" }, "48.3 14.3 postcode"],
    [{ postcode: "4020", town: "Basel" }, "47.6 7.6 postcode"],
    [{ postcode: "6020", country: "Österreich" }, "47.3 11.4 postcode"],
    [{ postcode: "CH-6020" }, "47.1 8.3 postcode"],
    [{ postcode: "8001" }, "ambiguous"],
    [{ postcode: "8001", town: "Zürich" }, "47.4 8.5 postcode"],
    [{ postcode: "8001", town: "Zwickau" }, "50.7 12.5 postcode"],
    [{ postcode: "bl31sx" }, "53.6 -2.4 outerCode"],
    [{ postcode: "M1 1AE" }, "53.5 -2.2 outerCode"],
    [{ postcode: "M1 1" }, "53.5 -2.2 outerCode"],
    [{ street: "491 Radcliffe Road, Bolton BL3 1SX" }, "53.6 -2.4 outerCode"],
    [{ postcode: "75001", country: "France" }, "needsTable"],
    [{ postcode: "01067", country: "Atlantis" }, "unknownCountry"],
    [{}, "noAddress"],
  ] as [AddressCells, string][])("%j is %s", async ([cells, expected]) => {
    expect(await find([cells], all)).toBe(expected);
  });

  test("a table that names no country is not used for another country's rows", async () => {
    const unnamed = table("codes.csv", "4020,48.30,14.29");
    expect(await find([{ postcode: "4020", country: "AT" }], unnamed)).toBe("48.3 14.3 postcode");
    expect(await find([{ postcode: "4020", country: "CH" }], unnamed)).toBe("notFound");
  });

  test("a table may have lost its zeros too, and its bad lines are counted", () => {
    const rows = [
      ["PLZ", "Länge", "Breite"],
      ["1067", "13,72", "51,06"],
      ["80331", "11,57", "48,14"],
      ["10115", "", ""],
    ];
    const { tables, skippedLines } = parsePostcodes("plz.csv", rows, countryOf)!;
    expect(tables[0].places.get("01067")).toEqual([{ lat: 51.06, lon: 13.72 }]);
    expect(skippedLines).toEqual([4]);
  });
});

test.for([
  ["TR", "Turkey|Türkiye|Turkiye|Türkei|TUR|Turquía"],
  ["CZ", "Czechia|Czech Republic|Česko|CZE"],
  ["US", "U.S.A.|United States|Estados Unidos|US - United States"],
  ["DE", "Germany (DE)|Alemanha|Duitsland|D"],
  ["NL", "The Netherlands|Netherlands (the)|Nederland|Holland"],
  ["KR", "South Korea|Korea, Republic of"],
  ["RU", "Russian Federation|Россия"],
  ["PL", "Polska"],
  ["SE", "Sverige"],
  ["CH", "Schweiz/Suisse"],
  ["CI", "Ivory Coast|Côte d'Ivoire"],
  ["BA", "Bosnia & Herzegovina|Bosnia and Herzegovina"],
  ["GW", "Guinea-Bissau"],
  [undefined, "Atlantis|Germany/France|EMEA"],
])("%s is %s", ([code, names]) => {
  expect(names!.split("|").map(countryOf)).toEqual(names!.split("|").map(() => code));
});

describe("states", async () => {
  const US = parsePostcodes("US.txt", await loadPostcodes("US"), countryOf)!.tables;
  const CLEVELAND = "35.2 -84.9 town";
  test.for([
    ...["TN", "tn", "Tennessee", "Tenn.", "US-TN"].map((state) => [{ town: "Cleveland", state }, CLEVELAND]),
    ...["Cleveland, TN", "Cleveland TN", "Cleveland (Tennessee)"].map((town) => [{ town }, CLEVELAND]),
    [{ street: "12 Oak St, Cleveland, TN" }, CLEVELAND],
    [{ street: "12 Oak St, Cleveland, TN, USA" }, CLEVELAND],
    [{ street: "12 Oak St, Buffalo, New York" }, "42.9 -78.9 town"],
    [{ street: "12 Oak St, Houston, TX 77002" }, "29.8 -95.4 postcode"],
    [{ street: "10500 Oak St, Houston, Texas 77002-1234, USA" }, "29.8 -95.4 outerCode"],
    [{ street: "12 Oak St", town: "Houston TX 77002" }, "29.8 -95.4 postcode"],
    [{ town: "Wilmington", state: "DE" }, "39.7 -75.5 town"],
    [{ town: "Washington", state: "D.C." }, "38.9 -77.0 town"],
    [{ town: "Seattle", state: "TX" }, "notInState"],
    [{ postcode: "77002", state: "TN" }, "notInState"],
    [{ postcode: "44113", town: "Cleveland", state: "TN" }, "35.2 -84.9 otherState"],
    ...["2108", "2108.0", "21081234", "2108-1234"].map((postcode) => [{ postcode, state: "MA" }, "42.4 -71.1"]),
    [{ town: "London", state: "ON", country: "CA" }, "43.0 -81.2 town"],
    [{ street: "1 King St, Richmond VIC 3121", country: "AU" }, "-37.8 145.0 town"],
    [{ town: "Frankfurt", state: "Brandenburg", country: "DE" }, "52.3 14.6 town"],
    [{ town: "Essen", state: "Niedersachsen", country: "DE" }, "52.7 7.9 town"],
    [{ town: "Essen", state: "NRW", country: "DE" }, "51.5 7.0 town"],
    [{ town: "Buchs SG", country: "CH" }, "47.2 9.5 town"],
    [{ town: "Samone", state: "TO", country: "IT" }, "45.4 7.8 town"],
    [{ town: "Seattle", state: "Active" }, "47.6 -122.3 town"],
  ] as [AddressCells, string][])("%j is %s", async ([cells, expected]) => {
    expect(await find([cells], US, "US")).toContain(expected);
  });

  test("a table without states is checked against the towns", async () => {
    expect(await find([{ postcode: "80331", state: "Bavaria" }])).toBe("48.1 11.6 postcode");
    expect(await find([{ postcode: "80331", state: "Sachsen" }])).toBe("notInState");
  });

  test("a slip among known states is doubted", async () => {
    const rows = ["WA", "Washington", "Washingtn"].map((state) => ({ town: "Seattle", state }));
    expect(await find(rows, US, "US")).toContain("unknownState");
  });

  test("a town that is named with its state is never put in another", async () => {
    const towns = await loadTowns("US");
    const regions = [...new Set(towns.map(({ region }) => region))];
    const gazetteer = new Gazetteer([], "US");
    const property = fc.asyncProperty(
      fc.nat(2000),
      fc.option(fc.constantFrom(...regions), { freq: 2 }),
      async (k, other) => {
        const state = other ?? towns[k].region;
        const [result] = await gazetteer.findAll([parseAddress({ town: towns[k].name, state }, countryOf)], []);
        const matches = isMatch(result) ? [result] : (result.candidates ?? []);
        if (!other) expect(matches).not.toEqual([]);
        for (const { lat, lon } of matches)
          expect(towns.some((town) => town.lat === lat && town.lon === lon && town.region === state)).toBe(true);
      },
    );
    await fc.assert(property, { seed: 8, numRuns: 300 });
  });
});

describe("town names", () => {
  test.for([
    ...["München", "Muenchen", "MUNCHEN", "Munich"].map((town) => [town, "48.1 11.6"]),
    ...["Frankfurt am Main", "Frankfurt/Main", "Frankfurt a. M.", "Frankfurt (Main)"].map((town) => [
      town,
      "50.1 8.7 town",
    ]),
    ["Frankfurt/Oder", "52.3 14.6 town"],
    ["Freiburg i. Br.", "48.0 7.9 town"],
    ["Halle/Saale", "51.5 12.0 town"],
    ["Gießen", "50.6 8.7 town"],
    ["Giessen", "50.6 8.7 town"],
    ["St. Augustin", "50.8 7.2 town"],
    ["Kiel-Nirgendheim", "54.3 10.1 partOfName"],
    ["Essen", "51.5 7.0 largest"],
    ...["Frankfurt", "Halle", "Neustadt"].map((town) => [town, "ambiguous"]),
    ["Nirgendheim", "notFound"],
  ])("%s is %s", async ([town, expected]) => {
    expect(await find([{ town }])).toContain(expected);
  });

  test("namesakes are told apart by rows of the same postcode zone, or else by the list's territory", async () => {
    const others = [
      { postcode: "15517", town: "Fürstenwalde" },
      { postcode: "63065", town: "Offenbach am Main" },
    ];
    expect(await find([...others, { postcode: "15234", town: "Frankfurt" }])).toBe("52.3 14.6 nearest");
    expect(await find([others[1], { town: "Frankfurt" }])).toBe("50.1 8.7 nearest");
    expect(await find([...others, { town: "Frankfurt" }])).toBe("ambiguous");
    expect(await find([{ town: "Cloppenburg" }, { town: "Essen" }])).toBe("52.7 7.9 nearest");
  });

  test("a town far from the others of its postcode zone is doubted", async () => {
    const others = [
      { postcode: "24103", town: "Kiel" },
      { postcode: "24534", town: "Neumünster" },
    ];
    expect(await find([...others, { postcode: "24999", town: "Passau" }])).toContain("otherTown");
  });

  test("the country is never guessed", async () => {
    expect(await find([{ town: "Wien" }], [])).toBe("noCountry");
    expect(await find([{ town: "Wien" }], [], "AT")).toBe("48.2 16.4 town");
  });
});

test("an address comes apart the same way whichever cells it is typed into", () => {
  const parts = fc.record({
    street: fc.stringMatching(/^[A-Z][a-zäß]{3,9}(weg| Allee|str\.) [1-9]\d{0,2}[ab]?$/),
    postcode: fc.stringMatching(/^\d{4,5}$/),
    town: fc.stringMatching(/^(Bad )?[A-ZÖ][a-zü]{2,9}( am See)?$/),
  });
  const property = fc.property(parts, fc.constantFrom(", ", " ", "\n"), ({ street, postcode, town }, gap) => {
    const place = `${postcode} ${town}`;
    for (const cells of [
      { street, postcode, town },
      { street, town: place },
      { street, postcode: place },
      { street: street + gap + place },
    ]) {
      expect(parseAddress(cells, countryOf)).toMatchObject({ street, postcode, town, line: `${street}, ${place}` });
    }
  });
  fc.assert(property, { seed: 8 });
});

describe.for(Object.keys(GEOCODERS) as GeocoderKind[])("%s", (kind) => {
  const house = {
    lat: 51.05,
    lon: 13.73,
    street: "Wilsdruffer Straße",
    house: "2",
    postcode: "01067",
    city: "Dresden",
  };
  async function search(cells: AddressCells, country: string, line: string, places: Known[]) {
    const { service } = await localGeocoder(kind, { [line]: places });
    const address = parseAddress(cells, countryOf);
    // Photon would answer 400 if it were sent the key.
    const connection = new Connection({ ...service, key: "for-another-service" }, GEOCODERS[kind]);
    return searchAddress(address, (await queryOf(address, country))!, GEOCODERS[kind], connection);
  }

  test.for([
    ["Munich", "München", "DE", 48.18, 11.53, "house"],
    ["Cologne", "Köln", "DE", 50.94, 6.96, "house"],
    ["Mailand", "Milano", "IT", 45.46, 9.19, "house"],
    ["Munich", "Dachau", "DE", 48.26, 11.43, undefined],
  ] as const)(
    "asked for %s, an answer in %s counts by the town's other names",
    async ([town, city, country, lat, lon, precision]) => {
      const answer = { lat, lon, street: "Hanauer Straße", house: "68", city, country };
      const match = await search({ street: "Hanauer Straße 68", town }, country, `Hanauer Straße 68, ${town}`, [
        answer,
      ]);
      expect(match?.precision).toBe(precision);
    },
  );

  test("asks with the state, and takes no answer in another", async () => {
    const at = (lat: number, lon: number, state?: string) => ({
      lat,
      lon,
      state,
      street: "Oak Street",
      house: "1",
      city: "Kansas City",
      country: "US",
    });
    const cells = { street: "1 Oak St", town: "Kansas City", state: "KS" };
    const places = [at(39.1, -94.6, "Missouri"), at(41.5, -81.7), at(39.11, -94.62, "Kansas")];
    expect(await search(cells, "US", "1 Oak St, Kansas City, KS", places)).toMatchObject({
      lat: 39.11,
      doubt: undefined,
    });
    expect(await queryOf(parseAddress({ ...cells, state: "Blocked" }, countryOf), "US")).toMatchObject({
      line: "1 Oak St, Kansas City",
    });
  });

  const elsewhere = { ...house, lat: 48.1, postcode: "80331", city: "München" };

  test.for([
    ["a house", [house], { lat: 51.05, lon: 13.73, precision: "house", doubt: undefined }],
    ["a street", [{ ...house, house: undefined }], { precision: "street" }],
    ["a town", [{ lat: 51, lon: 13.7, city: "Dresden" }], { precision: "town" }],
    ["the answer in the right town", [elsewhere, house], { lat: 51.05, doubt: undefined }],
    ["another street, with a doubt", [{ ...house, street: "Wiener Straße" }], { doubt: "otherStreet" }],
    ["one of two places, with a doubt", [house, { ...house, lat: 51.5 }], { doubt: "several" }],
    ["nothing in another town", [elsewhere], undefined],
    ["nothing in another country", [{ ...house, country: "AT" }], undefined],
    ["nothing as large as a country", [{ lat: 51, lon: 10, postcode: "01067" }], undefined],
  ] as [string, Known[], object?][])("takes %s", async ([, places, expected]) => {
    const { service } = await localGeocoder(kind, { "Wilsdruffer Str. 2, 01067 Dresden": places });
    const address = parseAddress(
      { street: "Wilsdruffer Str.", houseNumber: "2", postcode: "1067", town: "Dresden" },
      countryOf,
    );
    const match = await searchAddress(
      address,
      (await queryOf(address, "DE"))!,
      GEOCODERS[kind],
      new Connection(service, GEOCODERS[kind]),
    );
    expect(match).toEqual(expected && expect.objectContaining(expected));
  });
});
