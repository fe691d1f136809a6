/** What a position that was looked up stands for, the finest first. An outer code is the first part of a postcode. */
export const PRECISIONS = ["house", "street", "postcode", "outerCode", "town"] as const;

export type Precision = (typeof PRECISIONS)[number];
