import type * as en from "../en/precisions";

export const precisions: typeof en.precisions = {
  house: "Haus",
  street: "Straße",
  postcode: "PLZ-Gebiet",
  outerCode: "PLZ-Bezirk",
  town: "Ortsmitte",
};
