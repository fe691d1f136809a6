// How much room a text takes, in the unit of column widths: one digit of Calibri 11. Estimates err on the wide side.

const WIDTHS: [letters: RegExp, width: number][] = [
  [/[\u1100-\u11ff\u2e80-\uffff]/, 2],
  [/[mwMW%@]/, 1.7],
  [/[ijlI.,:;'!|\s]/, 0.5],
  [/[frt()/"-]/, 0.7],
  [/\p{Lu}/u, 1.2],
];

const known = new Map<string, number>();

function letterWidth(letter: string): number {
  let width = known.get(letter);
  if (width === undefined) known.set(letter, (width = WIDTHS.find(([letters]) => letters.test(letter))?.[1] ?? 1));
  return width;
}

export function textWidth(text: string): number {
  let width = 0;
  for (const letter of text) width += letterWidth(letter);
  return width;
}

/** In points. */
export const TALLEST_ROW = 409;

export const heightOf = (lines: number, fontSize = 11): number =>
  Math.min(TALLEST_ROW, Math.ceil(lines * fontSize * 1.33) + 3);

/** When wrapped at spaces in a column of that width. */
export function lineCount(text: string, width: number): number {
  let lines = 0;
  for (const paragraph of text.split("\n")) {
    let used = Infinity;
    for (const word of paragraph.split(" ").map(textWidth)) {
      used += letterWidth(" ") + word;
      if (used <= width) continue;
      const taken = Math.max(1, Math.ceil(word / width));
      lines += taken;
      used = word - (taken - 1) * width;
    }
  }
  return lines;
}

/** On one line, and cut with an ellipsis where it is wider. */
export function shortened(text: string, width: number): string {
  const letters = [...text.replace(/\s+/g, " ").slice(0, 4 * width)];
  if (textWidth(letters.join("")) <= width) return letters.join("");
  while (textWidth(`${letters.join("")}…`) > width && letters.length > 1) letters.pop();
  return `${letters.join("").trimEnd()}…`;
}
