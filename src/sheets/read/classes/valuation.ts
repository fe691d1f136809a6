// The settings that say what a visit is worth.
import { TEXTS } from "../../../i18n/texts";
import type { Rep } from "../../../model/problem";
import { fromText, within } from "../columns/column";
import { yesNo } from "../columns/texts";
import type { Context } from "../context";
import type { PlanBy } from "../reading";
import type { Settings } from "../settings";
import { share } from "./share";

/** Sales rise by about a third of a percent with each percent of visits (Albers, Mantrala and Sridhar 2010). */
const DEFAULT_SALES_RESPONSE = 0.34;

export interface Valuation {
  planBy: PlanBy;
  usesClasses: boolean;
  salesResponse: number;
}

export const isMoney = (planBy: PlanBy): boolean => planBy === "profit" || planBy === "revenue";

const planByWord = fromText((text, lexicon) => lexicon.meaning("planBy", text), "planBy");

export function readValuation(settings: Settings, { language }: Context): Valuation {
  const words = TEXTS[language].reading;
  const given = settings.read("planBy", planByWord);
  const planBy = given ?? "profit";
  if (given) settings.use("planBy", words.planBy[given]);
  const answer = settings.read("useClasses", yesNo);
  if (answer !== undefined) settings.use("useClasses", answer ? words.yes : words.no);
  const salesResponse = settings.read("salesResponse", within(share, 0.01, 1)) ?? DEFAULT_SALES_RESPONSE;
  if (planBy === "revenue") settings.use("salesResponse", salesResponse);
  return { planBy, usesClasses: answer ?? planBy !== "profit", salesResponse };
}

/** More than any trip costs, so that no visit is left out to save driving. */
export function pointsOfVisit(reps: Rep[], costPerHour: number): number {
  const trips = reps.map(({ costPerHour: own, costPerDay = 0, overnight }) => {
    const nights = overnight?.maxNights ?? 0;
    return (1 + nights) * (24 * (own ?? costPerHour) + costPerDay) + nights * (overnight?.cost ?? 0);
  });
  return Math.ceil(Math.max(24 * costPerHour, ...trips));
}
