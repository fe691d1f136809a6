import type { Point } from "../point";
import { foldName } from "./fold-name";

export interface Town extends Point {
  name: string;
  aliases: string[];
  population: number;
  region: string;
  isDistrict: boolean;
}

export interface TownHit {
  town: Town;
  /** By an old or foreign name, by the part before a district's name, or without an addition such as "(Pfalz)". */
  by: "name" | "alias" | "firstPart" | "bareName";
}

interface Entry {
  words: string[];
  town: Town;
  isAlias: boolean;
}

/** "Frankfurt am Main", "Frankfurt a. M." and "Frankfurt/Main" differ only in these. */
const LINKS = /(?<= )(a|am|an|auf|b|bei|d|dem|den|der|i|im|in|o|ob|v|vor|on|upon|the|sur|en) /g;

/** Where the words begin that tell a town from its namesakes. */
const ADDITION = /\s*[(/,].*| (a\.|i\.|b\.|(am|an|auf|bei|im|in|ob|vor|on|upon|sur) ).*/;

/** A town this large is well known by its other names, and has districts that are written after it. */
const CITY = 50_000;

const keyOf = (name: string, umlauts: "plain" | "spelt"): string => foldName(name, umlauts).replace(LINKS, "");

/** Finds towns by name, whatever the spelling of umlauts and of additions such as "am Main". */
export class TownIndex {
  private readonly byFirstWord = new Map<string, Entry[]>();

  constructor(readonly towns: Town[]) {
    for (const town of towns) {
      const names = [town.name, ...town.aliases].flatMap((name) => [name, name.replace(ADDITION, "")]);
      const ownFirstWord = keyOf(town.name, "plain").split(" ")[0];
      const keys = new Map<string, boolean>();
      for (const name of new Set(names)) {
        const isAlias = keyOf(name, "plain").split(" ")[0] !== ownFirstWord;
        for (const key of [keyOf(name, "plain"), keyOf(name, "spelt")]) if (!keys.has(key)) keys.set(key, isAlias);
      }
      for (const [key, isAlias] of keys) {
        const entry = { words: key.split(" "), town, isAlias };
        if (!this.byFirstWord.get(entry.words[0])?.push(entry)) this.byFirstWord.set(entry.words[0], [entry]);
      }
    }
  }

  /** The towns that the name may mean, the largest first. */
  find(name: string, isAllowed: (town: Town) => boolean = () => true): TownHit[] {
    const whole = this.named(name, isAllowed);
    if (whole.length > 0) return whole;
    const shortened = (ending: RegExp, by: TownHit["by"], fits: (town: Town) => boolean): TownHit[] =>
      this.named(name.replace(ending, ""), isAllowed).flatMap((hit) =>
        hit.by === "name" && fits(hit.town) ? { ...hit, by } : [],
      );
    const tries = [
      // A town with an addition of its own has not matched, so it is the namesake.
      shortened(ADDITION, "bareName", (town) => !ADDITION.test(town.name)),
      shortened(/ (OT|Ortsteil|\d+)\b.*|\s*-[^-]*$/, "firstPart", () => true),
      shortened(/[ -].*/, "firstPart", (town) => town.population > CITY && !ADDITION.test(name)),
    ];
    return tries.find((hits) => hits.length > 0) ?? [];
  }

  private named(name: string, isAllowed: (town: Town) => boolean): TownHit[] {
    // Whoever writes an umlaut means it: Furth may be Fürth, but not the other way round.
    const key = keyOf(name, "spelt");
    const asked = key.split(" ");
    const alike = (this.byFirstWord.get(asked[0]) ?? []).filter(({ words }) => words.length === asked.length);
    const exact = alike.filter(({ words }) => words.join(" ") === key);
    // Only the last word may be cut short, as in "Freiburg i. Br.".
    const anywhere = exact.length > 0 ? exact : alike.filter(({ words }) => words.join(" ").startsWith(key));
    const found = anywhere.filter(({ town }) => isAllowed(town));
    found.sort((a, b) => b.town.population - a.town.population);
    // Kehl was once called Kiel, and Cologne has a district called Mülheim: neither rivals a larger town of that name.
    const first = found.findIndex(({ town, isAlias }) => !isAlias && !town.isDistrict);
    return found
      .filter(({ town, isAlias }, k) => first < 0 || k <= first || !(isAlias || town.isDistrict))
      .map(({ town, isAlias }) => ({ town, by: isAlias && town.population < CITY ? "alias" : "name" }));
  }
}
