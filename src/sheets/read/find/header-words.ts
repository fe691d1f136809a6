// What a header suggests by its words: "BillingPostalCode", "Address 1: City", "Last_Visit__c", "local_direccion".
import { isTelling, USUAL } from "../../../i18n/lexicon";
import type { ReadLanguage } from "../../../i18n/read-languages";
import { WEEKDAY_FIELDS, type Field, type TableKind } from "../catalogue";
import { isClue } from "./clues";
import { ADDRESS_FIELDS, matchField } from "./headers";
import { keyOf, keysFor, keysOf, weekdayOfKey, wordsOf } from "./labels";
import { likelyNames } from "./likely-names";
import type { Match } from "./names";
import { LONGEST_LABEL, spaced, unitOf, withoutUnit, BRACKETS } from "./units";

/** How much of a header the name accounts for: all, all but fillers, or only some of its words. */
export const [WHOLE, CLEAN, LOOSE] = [0, 1, 2];

export interface Guess {
  field: Field;
  rank: number;
  closeness: number;
  /** The name has several words, and so is hardly there by chance. */
  isSpecific: boolean;
  /** Its other words say that it is about someone else. */
  isForeign: boolean;
  /** Of a list that has two addresses. */
  address?: "visited" | "billed";
}

/** What systems add to a field's name: Salesforce's "ns__Field__c", Dynamics' "new_field", SAP's "KNA1-ORT01". */
const TECHNICAL =
  /^[a-z\d]+__(?=.+__c$)|__(?:p?c|s|r)$|__(?=[a-z]+__s$)|^(?:new|cr[\da-f]{3}|msdyn|hs|kna1|knvv|adrc)[-_.~]/gi;

/** The likely names rank after those that settle a column. */
const FIRST_LIKELY_RANK = 100;
const MOST_WORDS = 10;
const NUMBER_WORDS = keysFor("headers", "number");

export const POSITION_FIELDS: Field[] = ["lat", "lon", "coordinates"];
export const PLACE_FIELDS: Field[] = [...POSITION_FIELDS, ...ADDRESS_FIELDS];
const HOURS_FIELDS: Field[] = ["openingHours", "opens", "closes", "windows", "workingHours", "from", "to"];

const isFiller = (word: string): boolean =>
  word === "1" || word === "84" || isClue(word, "filler", "visited", "billed");

const isWeekday = (field: Field): boolean => WEEKDAY_FIELDS.some((day) => day === field);

/** In "Store hours", that word is no unit. */
export const endsInHours = (header: string): boolean =>
  /\p{L}$/u.test(header) && isClue(wordsOf(header).at(-1) ?? "", "hours");

function tokensOf(header: string): string[] {
  const lower = spaced(header.replace(/([A-Z])([A-Z][a-z]{2})/g, "$1 $2"));
  // A unit is no word, but "(per day)" and "(Parent)" are.
  const plain = unitOf(header) && !endsInHours(header) ? withoutUnit(lower.replace(BRACKETS, " ").trim()) : lower;
  return (plain.replace(/\bn ?[°º]/g, "no ").match(/\p{L}+|\d+|[#%]/gu) ?? []).map(keyOf).filter(Boolean);
}

/** The headers of one table. Short words count only in its languages. */
export class HeaderWords {
  /** A first word that most headers share says nothing: "SHOP_…", "properties.…". */
  private readonly prefix?: string;

  constructor(
    private readonly table: TableKind,
    headers: string[],
    private readonly languages: ReadLanguage[] = USUAL.languages,
  ) {
    const firsts = headers.map((header) => /^([a-z]+)[-_./:]./i.exec(header)?.[1]);
    const isShared = (first?: string): boolean => {
      const count = firsts.filter((other) => first && other === first).length;
      if (count < Math.max(3, 0.6 * headers.length)) return false;
      const key = keyOf(first!);
      return isClue(key, "filler") || !this.isKnown(key);
    };
    this.prefix = firsts.find(isShared);
  }

  private nameFor(key: string): Match<Field> | undefined {
    const sure = matchField[this.table].byKey(key);
    if (sure) return isWeekday(sure.key) ? undefined : sure;
    const all = likelyNames(this.table).get(key) ?? [];
    const name =
      all.find(({ language }) => this.languages.includes(language)) ??
      all.find(({ field }) => isTelling(key) || field === "name");
    return name && { key: name.field, rank: FIRST_LIKELY_RANK + name.rank };
  }

  private isKnown(word: string): boolean {
    return isClue(word) || this.nameFor(word) !== undefined || weekdayOfKey(word, USUAL) !== undefined;
  }

  /** "storenum" and "Lieferadresse" are two words each. */
  private split(word: string): string[] {
    if (word.length < 4 || this.isKnown(word)) return [word];
    for (let at = word.length - 2; at >= 2; at--) {
      const [head, tail] = [word.slice(0, at), word.slice(at)];
      const isDayAndEdge = weekdayOfKey(head, USUAL) !== undefined && isClue(tail, "start", "end");
      const isLongEnough = head.length >= 3 && (tail.length >= 3 || tail === "id" || NUMBER_WORDS.includes(tail));
      if (isDayAndEdge || (isLongEnough && this.isKnown(head) && this.isKnown(tail))) return [head, tail];
    }
    return [word];
  }

  private bare(header: string): string {
    const isPrefixed =
      this.prefix && header.startsWith(this.prefix) && /^[-_./:]./.test(header.slice(this.prefix.length));
    return (isPrefixed ? header.slice(this.prefix!.length + 1) : header).replace(TECHNICAL, " ").trim();
  }

  /** As keys. */
  wordsOf(header: string): string[] {
    const tokens = header.length > LONGEST_LABEL ? [] : tokensOf(this.bare(header));
    return tokens.length > MOST_WORDS ? [] : tokens.flatMap((word) => this.split(word));
  }

  guess(header: string): Guess | undefined {
    const words = this.wordsOf(header);
    const address = (["visited", "billed"] as const).find((clue) => words.some((word) => isClue(word, clue)));
    const whole = keysOf(this.bare(header))
      .slice(0, endsInHours(header) ? 2 : undefined)
      .map((key) => this.nameFor(key))
      .find(Boolean);
    if (whole) {
      return {
        field: whole.key,
        rank: whole.rank,
        closeness: WHOLE,
        isSpecific: words.length > 1,
        isForeign: false,
        address,
      };
    }

    const runs = words.flatMap((_, first) =>
      words.slice(first).flatMap((_, length) => {
        const run = words.slice(first, first + length + 1);
        const key = keyOf(run.join(""));
        const name = key.length > 1 || key === "#" ? this.nameFor(key) : undefined;
        return name ? [{ ...name, run, first, weight: run.filter((word) => !isFiller(word)).length }] : [];
      }),
    );
    // "City name" is a town, and "Owner ID" no id.
    const isGeneric = (field: Field): number => Number(field === "name" || field === "id");
    runs.sort(
      (a, b) =>
        b.weight - a.weight || isGeneric(a.key) - isGeneric(b.key) || b.run.length - a.run.length || a.rank - b.rank,
    );
    const [best] = runs;
    // "Date of visit" has only fillers, but "Billing address" is one.
    if (!best || (best.weight === 0 && best.key !== "street" && best.key !== "coordinates")) return undefined;
    const rest = words.toSpliced(best.first, best.run.length).filter((word) => !isFiller(word));
    const isExplained = (word: string): boolean => {
      const other = this.nameFor(word)?.key;
      const isAboutHours = isClue(word, "hours") && (HOURS_FIELDS.includes(best.key) || best.key === "duration");
      return other === best.key || (other === "name" && best.key !== "id") || isAboutHours;
    };
    const unexplained = rest.filter((word) => !isExplained(word));
    // "Delivery hours" are not the opening hours.
    const isQualified = address !== undefined && !PLACE_FIELDS.includes(best.key) && !best.run.some(isFiller);
    return {
      field: best.key,
      rank: best.rank,
      closeness: unexplained.length === 0 && !isQualified ? CLEAN : LOOSE,
      isSpecific: best.run.length > 1,
      isForeign: unexplained.some((word) => isClue(word, "foreign")),
      address,
    };
  }
}
