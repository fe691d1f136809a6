import type { State } from "../../map/atlas";
import { foldName } from "./fold-name";

/** "Canton of Zurich", "Kanton Zürich" and "Zurich" differ only in these. */
const TITLES =
  /\b(state|estado|etat|bundesstaat|land|freistaat|province|provincia|provincie|provinz|region|regione|regiao|canton|cantone|cantao|kanton|county|co|lan|prefecture|voivodeship|wojewodztwo|comunidad|comunitat|district|distrito|of|the|de|del|di|do|du)\b/g;

/** Short forms that are in no standard, each with the one that is. */
const SHORT_FORMS: Record<string, Record<string, string> | undefined> = {
  DE: { NRW: "NW", NDS: "NI", RLP: "RP", BaWü: "BW", LSA: "ST" },
  AT: {
    NÖ: "Niederösterreich",
    OÖ: "Oberösterreich",
    Stmk: "Steiermark",
    Ktn: "Kärnten",
    Sbg: "Salzburg",
    Bgld: "Burgenland",
    Vbg: "Vorarlberg",
  },
  CA: { PQ: "QC", PEI: "PE", NF: "NL", Newfoundland: "NL" },
  US: { Fla: "FL", Penna: "PA", WVa: "WV", "Washington DC": "DC" },
};

function keyOf(name: string, umlauts?: "spelt"): string {
  const folded = foldName(name.replaceAll(".", ""), umlauts);
  // DE and CO are states too.
  return folded.replace(TITLES, "").replaceAll(" ", "") || folded;
}

/** Finds a country's states by name or code. The answers are GeoNames' regions, and none for a name that is not known. */
export class StateIndex {
  private readonly byName = new Map<string, Set<string>>();
  private readonly byPart = new Map<string, Set<string>>();

  constructor(
    private readonly country: string,
    states: State[],
  ) {
    const add = (index: Map<string, Set<string>>, name: string, region: string): void => {
      for (const key of [keyOf(name), keyOf(name, "spelt")]) index.set(key, (index.get(key) ?? new Set()).add(region));
    };
    for (const { region, names, parts } of states) {
      for (const name of names) add(this.byName, name, region);
      for (const name of parts) add(this.byPart, name, region);
    }
    for (const [short, name] of Object.entries(SHORT_FORMS[country] ?? {})) {
      for (const region of this.named(name)) add(this.byName, short, region);
    }
  }

  /** A province or county stands for the state that it lies in. */
  find(text: string): string[] {
    const named = this.named(text);
    return named.length > 0 ? named : [...(this.byPart.get(this.keyFor(text)) ?? [])];
  }

  /** By the state's own name only. */
  named(text: string): string[] {
    const key = this.keyFor(text);
    if (!key) return [];
    if (this.byName.has(key)) return [...this.byName.get(key)!];
    if (key.length < 3 || !text.endsWith(".")) return [];
    // "Tenn." is short for one state, and "Miss." for either of two.
    return [...new Set([...this.byName].flatMap(([name, regions]) => (name.startsWith(key) ? [...regions] : [])))];
  }

  private keyFor(text: string): string {
    return keyOf(text.startsWith(`${this.country}-`) ? text.slice(3) : text);
  }
}
