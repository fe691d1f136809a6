// When each customer was last seen.
import { COMMON } from "../../../i18n/lexicon";
import { textOf, type Cell } from "../cells";
import { date } from "../columns/dates";
import type { Table } from "../table";

const saysNever = ({ value }: Cell): boolean => COMMON.meaning("placeholders", textOf(value)) === "never";

/** One date for each row of the customers' table: the later of its own cell and its date in `logged`. */
export const readLastVisits = (table: Table, logged: (number | undefined)[]): (number | undefined)[] =>
  table
    .read("lastVisit", date, { peers: ["dueOn"], isGap: saysNever })
    .map((own, place) => (own === undefined || logged[place]! > own ? logged[place] : own));
