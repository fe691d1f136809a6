import type { Precision } from "../../model/precision";
import type { Point } from "../point";

/** Why the user should look at a match. */
export type Doubt =
  /** The postcode is not in or near a town of that name. */
  | "otherTown"
  /** A zero was put in front of the postcode, and the town does not confirm it. */
  | "addedZero"
  /** Of several towns of that name, by far the largest was taken. */
  | "largest"
  /** Of several towns of that name, the one near other rows was taken. */
  | "nearest"
  /** The postcode lies in another state than the row's, so the town was taken. */
  | "otherState"
  /** The row's state is not known, though those of the other rows are. */
  | "unknownState"
  | "partOfName"
  | "otherName"
  /** The service found the address in several places. */
  | "several"
  | "otherStreet";

export interface Match extends Point {
  /** "postcode", "town" or the name of a service. */
  by: string;
  /** What was found, in the source's words. */
  label: string;
  precision: Precision;
  doubt?: Doubt;
}

export interface Miss {
  miss: "noAddress" | "noCountry" | "unknownCountry" | "notFound" | "needsTable" | "notInState" | "ambiguous";
  candidates?: Match[];
}

export const isMatch = (result: Match | Miss | undefined): result is Match => result !== undefined && "by" in result;
