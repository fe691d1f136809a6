// The words of the Accuracy column. Workbooks hold them and the reader goes by them, so they must not change.
import type { Precision } from "../../model/precision";

export const precisions: Record<Precision, string> = {
  house: "House",
  street: "Street",
  postcode: "Postcode area",
  outerCode: "Postcode district",
  town: "Town centre",
};
