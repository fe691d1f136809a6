const plain = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** Those whose name, id or address holds every word of the query, whatever the case and the accents. */
export function matching<Item extends { customer: string; name: string; address?: string }>(
  items: Item[],
  query: string,
): Item[] {
  const words = plain(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return items;
  return items.filter(({ customer, name, address = "" }) => {
    const text = plain(`${name} ${customer} ${address}`);
    return words.every((word) => text.includes(word));
  });
}
