// What the words of a header say about its figures.
import type { Meaning } from "../../../i18n/vocabulary";
import { matchField } from "../find/headers";
import { keysFor, wordsOf } from "../find/labels";

function naming(meaning: Meaning<"salesHeaders">): (header: string) => boolean {
  const keys = keysFor("salesHeaders", meaning);
  return (header) => wordsOf(header).some((word) => keys.includes(word));
}

const [saysYearly, saysRevenue] = [naming("yearly"), naming("revenue")];

export const namesShorterPeriod = naming("notYearly");

export const namesRevenue = (header: string): boolean => saysRevenue(header) && !naming("notMoney")(header);

export const namesAYear = (header: string): boolean =>
  !namesShorterPeriod(header) && (matchField.customers(header)?.key === "annualMargin" || saysYearly(header));

/** "Calls per year" */
export const countsVisitsAYear = (header: string): boolean =>
  (saysYearly(header) || /p\. ?a\./i.test(header)) && naming("visits")(header) && !saysRevenue(header);
