// An order of places by travel times alone. Halving it again and again gives groups of neighbours.

/** The first of several. */
export function farthest<Place, Item extends Place>(
  from: Place,
  items: Item[],
  hours: (from: Place, to: Item) => number,
): Item {
  const drives = items.map((item) => hours(from, item));
  return items[drives.indexOf(drives.reduce((most, drive) => Math.max(most, drive)))];
}

/** Sorted along the line from the one farthest from `start` to the one farthest from that. `weight` scales each drive. */
export function betweenFarEnds<Place, Item extends Place>(
  start: Place,
  items: Item[],
  hours: (from: Place, to: Item) => number,
  weight = (drive: number): number => drive,
): Item[] {
  const one = farthest(start, items, hours);
  const other = farthest(one, items, hours);
  return items
    .map((item) => ({ item, at: weight(hours(one, item)) - weight(hours(other, item)) }))
    .sort((a, b) => a.at - b.at)
    .map(({ item }) => item);
}
