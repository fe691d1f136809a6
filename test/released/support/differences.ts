const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/** Where today's data departs from the released. Objects may gain fields, and numbers may differ by rounding error. */
export function differences(released: unknown, today: unknown, path = ""): string[] {
  if (isObject(released) && isObject(today) && Array.isArray(released) === Array.isArray(today)) {
    if (Array.isArray(released) && released.length !== today.length)
      return [`${path}: had ${released.length} entries, has ${today.length}`];
    return Object.keys(released).flatMap((key) => differences(released[key], today[key], `${path}.${key}`));
  }
  const isClose = typeof released === "number" && typeof today === "number" && Math.abs(released - today) < 1e-7;
  const shown = (value: unknown): string | undefined => JSON.stringify(value)?.slice(0, 200);
  return isClose || released === today ? [] : [`${path}: was ${shown(released)}, is ${shown(today)}`];
}

export function missingFrom<Item>(today: Item[], released: Item[]): Item[] {
  return released.filter((item) => !today.includes(item));
}
