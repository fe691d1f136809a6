/** A longer text is rarely repeated, and one cut from a larger text costs little. */
const LONGEST = 24;
const MOST = 300_000;

/** Gives equal short texts one copy. A square of travel times has millions of cells, but few different ones. */
export function sharedTexts(): (text: string) => string {
  const copies = new Map<string, string>();
  return (text) => {
    if (text.length < 2 || text.length > LONGEST) return text;
    const copy = copies.get(text);
    if (copy === undefined && copies.size < MOST) copies.set(text, text);
    return copy ?? text;
  };
}
