import type { Texts } from "../i18n/texts";

// Small checks that add up to a schema. A schema library would cost the command line a good part of its start-up time.

export type Words = (messages: Texts["problem"]) => string;

/** The way to a value, with the id of the rep or customer to whom it belongs. */
export class Spot {
  constructor(
    private readonly onFault: (spot: Spot, words: Words) => void,
    readonly path = "",
    readonly id?: string,
  ) {}

  at(key: string | number, id = this.id): Spot {
    const step = typeof key === "number" ? `[${key}]` : this.path ? `.${key}` : key;
    return new Spot(this.onFault, this.path + step, id);
  }

  report(words: Words): void {
    this.onFault(this, words);
  }
}

export type Shape = (value: unknown, spot: Spot) => void;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export function shown(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "[…]" : "{…}";
  return typeof value === "string"
    ? JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)
    : String(value);
}

export const refuse = (value: unknown, spot: Spot, wanted: Words): void =>
  spot.report((text) => text.wrong(shown(value), wanted(text)));

export function satisfying(test: (value: unknown) => boolean, wanted: Words): Shape {
  return (value, spot) => test(value) || refuse(value, spot, wanted);
}

export const isWithin = (value: unknown, least: number, most = Infinity): value is number =>
  typeof value === "number" && Number.isFinite(value) && value >= least && value <= most;

export const between = (least: number, most: number): Shape =>
  satisfying(
    (value) => isWithin(value, least, most),
    (text) => text.between(least, most),
  );

export const whole = (least: number, most = Infinity): Shape =>
  satisfying(
    (value) => isWithin(value, least, most) && Number.isInteger(value),
    (text) => text.whole(least, most),
  );

export const oneOf = (...values: unknown[]): Shape =>
  satisfying(
    (value) => values.includes(value),
    (text) => text.oneOf(values.map(shown)),
  );

export function listOf(item: Shape, limit = Infinity): Shape {
  return (value, spot) => {
    if (!Array.isArray(value)) return refuse(value, spot, (text) => text.kinds.list);
    if (value.length > limit) return spot.report((text) => text.tooMany(value.length, limit));
    for (const [index, entry] of value.entries())
      item(entry, spot.at(index, isRecord(entry) && typeof entry.id === "string" ? entry.id : undefined));
  };
}

const plain = (field: string): string => field.toLowerCase().replace(/[^a-z]|s$/g, "");

export function objectOf(required: Record<string, Shape>, optional: Record<string, Shape> = {}): Shape {
  const shapes = new Map(Object.entries({ ...required, ...optional }));
  const known = [...shapes.keys()];
  return (value, spot) => {
    if (!isRecord(value)) return refuse(value, spot, (text) => text.kinds.object);
    for (const [field, entry] of Object.entries(value)) {
      if (entry === undefined) continue;
      const shape = shapes.get(field);
      const meant = shape ? undefined : known.find((name) => plain(name) === plain(field));
      if (shape) shape(entry, spot.at(field));
      else spot.at(field).report((text) => (meant ? text.misspelt(meant) : text.unknown(known)));
    }
    for (const field in required) if (value[field] === undefined) spot.at(field).report((text) => text.missing);
  };
}

/** An object in which the field `upper` is not less than the field `lower`. */
export function ordered(lower: string, upper: string, shape: Shape): Shape {
  return (value, spot) => {
    shape(value, spot);
    const [low, high] = isRecord(value) ? [value[lower], value[upper]] : [];
    if (typeof low === "number" && typeof high === "number" && high < low)
      spot.at(upper).report((text) => text.reversed(high, lower, low));
  };
}

/** A list in which no two entries have the same key. */
export function distinct(keyOf: (entry: Record<string, unknown>) => Record<string, unknown>, list: Shape): Shape {
  return (value, spot) => {
    list(value, spot);
    const firsts = new Map<string, number>();
    for (const [index, entry] of Array.isArray(value) ? value.entries() : []) {
      const parts = typeof entry === "object" && entry !== null ? Object.entries(keyOf(entry)) : [];
      if (!parts.length || parts.some(([, part]) => part === undefined)) continue;
      const key = parts
        .map(([name, part]) => `${name} ${typeof part === "string" ? `"${part}"` : shown(part)}`)
        .join(", ");
      const first = firsts.get(key);
      if (first === undefined) firsts.set(key, index);
      else spot.at(index).report((text) => text.duplicate(key, spot.at(first).path));
    }
  };
}
