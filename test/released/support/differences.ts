const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

const withoutIndices = (path: string): string => path.replace(/\.\d+/g, "[]");

/** The path of every field that occurs in the data, such as ".customers[].minVisits". */
export function fieldsOf(data: unknown, path = ""): string[] {
  if (!isObject(data)) return [];
  return Object.entries(data).flatMap(([key, item]) => [
    withoutIndices(`${path}.${key}`),
    ...fieldsOf(item, `${path}.${key}`),
  ]);
}

/**
 * Where today's data departs from the released. Numbers may differ by rounding error, and objects may gain fields,
 * but none of `releasedFields`: the release could have set those, so their absence has a meaning.
 */
export function differences(
  released: unknown,
  today: unknown,
  releasedFields = new Set<string>(),
  path = "",
): string[] {
  if (isObject(released) && isObject(today) && Array.isArray(released) === Array.isArray(today)) {
    if (Array.isArray(released) && released.length !== today.length)
      return [`${path}: had ${released.length} entries, has ${today.length}`];
    const known = Object.keys(today).filter((key) => releasedFields.has(withoutIndices(`${path}.${key}`)));
    const keys = new Set([...Object.keys(released), ...known]);
    return [...keys].flatMap((key) => differences(released[key], today[key], releasedFields, `${path}.${key}`));
  }
  const isClose = typeof released === "number" && typeof today === "number" && Math.abs(released - today) < 1e-7;
  const shown = (value: unknown): string | undefined => JSON.stringify(value)?.slice(0, 200);
  return isClose || released === today ? [] : [`${path}: was ${shown(released)}, is ${shown(today)}`];
}

export function missingFrom<Item>(today: Item[], released: Item[]): Item[] {
  return released.filter((item) => !today.includes(item));
}
