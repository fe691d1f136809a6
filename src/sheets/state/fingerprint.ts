import type { Problem } from "../../model/problem";

/** Rounding is slow, and a square of travel times has the same few thousand figures millions of times. */
const roundedTexts = new Map<number, string>();
const MOST_ROUNDED = 100_000;

/** Programs save numbers with 15 to 17 digits, so the last ones do not count. */
function numberText(value: number): string {
  if (Number.isInteger(value)) return `#${value}`;
  const known = roundedTexts.get(value);
  if (known) return known;
  const text = `#${+value.toPrecision(12)}`;
  if (roundedTexts.size < MOST_ROUNDED) roundedTexts.set(value, text);
  return text;
}

/** Two interleaved multiplicative hashes. They tell accidental changes apart and are no defence against forgery. */
class Hasher {
  private low = 0x811c9dc5;
  private high = 0x2545f491;

  text(text: string): void {
    for (let index = 0; index <= text.length; index++) {
      const code = index < text.length ? text.charCodeAt(index) : 0x10000;
      this.low = Math.imul(this.low ^ code, 0x01000193);
      this.high = Math.imul(this.high ^ code, 0x5bd1e995);
      this.high ^= this.high >>> 15;
    }
  }

  add(value: unknown): void {
    if (typeof value === "number") return this.text(numberText(value));
    if (typeof value !== "object" || value === null) return this.text(`${typeof value} ${String(value)}`);
    this.text("[");
    if (Array.isArray(value)) for (const item of value) this.add(item);
    else {
      const entries = Object.entries(value).filter(([, item]) => item !== undefined);
      for (const [key, item] of entries.sort(([a], [b]) => (a < b ? -1 : 1))) {
        this.text(key);
        this.add(item);
      }
    }
    this.text("]");
  }

  digest(): string {
    return ((this.high >>> 11) * 2 ** 32 + (this.low >>> 0)).toString(36);
  }
}

/** A short digest of plain data, whatever the order of its keys. It is stored in workbooks, so it must not change. */
export function fingerprint(value: unknown): string {
  const hasher = new Hasher();
  hasher.add(value);
  return hasher.digest();
}

/** Changes with anything that bears on the plan or its sheets. Sorting the places does not change it. */
export function inputsFingerprint({ reps, customers, places: further = [], travel, ...rest }: Problem): string {
  const keys = Object.entries({ rep: reps, customer: customers, place: further }).flatMap(([kind, list]) =>
    list.map(({ id }) => `${kind}:${id}`),
  );
  const order = keys.map((_, place) => place).sort((a, b) => (keys[a] < keys[b] ? -1 : 1));
  const rank = new Map(order.map((place, index) => [place, index]));
  const places = [...reps, ...customers, ...further];
  const drives =
    travel.kind === "matrix"
      ? { hours: order.map((from) => fingerprint(order.map((to) => travel.hours[from][to]))) }
      : { known: travel.known?.map(([from, to, hours]) => fingerprint([rank.get(from), rank.get(to), hours])).sort() };
  return fingerprint([rest, { ...travel, ...drives }, order.map((place) => places[place])]);
}
