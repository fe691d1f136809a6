// What a printed page holds. A sheet is shrunk to the page's width, and has to suit both A4 and Letter.

/** In points. */
export const MARGIN = { side: 36, end: 43.2 };

/** In points, between the margins: the narrower of the two papers, lying or standing. */
const ROOM = { portrait: 595 - 2 * MARGIN.side, landscape: 792 - 2 * MARGIN.side };

export type Orientation = keyof typeof ROOM;

/** In characters: what a column has beside its width, five pixels at seven a character. */
export const COLUMN_PADDING = 5 / 7;

/** In points: a digit of the standard font, Calibri 11, on paper. */
const DIGIT = 5.65;
const LEAST_SCALE = 9 / 11;

/** Whether columns of these widths print at 9 points or more. */
export const isLegible = (widths: number[], orientation: Orientation): boolean =>
  widths.reduce((total, width) => total + width + COLUMN_PADDING, 0) * DIGIT * LEAST_SCALE <= ROOM[orientation];
