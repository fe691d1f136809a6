import type { CustomerField } from "../catalogue";

/** What a class can give to its customers. */
export const CLASS_FIELDS = ["visitEvery", "duration", "profit", "marginShare"] as const satisfies CustomerField[];

export type ClassField = (typeof CLASS_FIELDS)[number];

const OPTIONAL: CustomerField[] = ["class", "annualRevenue", "annualMargin", "marginShare"];

/** Any report may have such a column, so it is no sign of a list of customers. It changes a plan only by a setting. */
export const isSalesFigure = (field: string | undefined): boolean => OPTIONAL.some((each) => each === field);
