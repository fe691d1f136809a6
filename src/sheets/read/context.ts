// What every step of one reading shares: the language, the issues so far, and how to settle doubtful text.
import type { Language } from "../../i18n/language";
import { TEXTS } from "../../i18n/texts";
import type { CellRef, WorkbookData } from "../grid";
import { predatesInference } from "../recognise";
import { notices, type Notice, type Notices, type Sentences } from "./messages";
import type { Issue } from "./reading";
import type { DateOrder } from "./values/date";
import type { DecimalMark } from "./values/number";

export interface Context {
  language: Language;
  say: Notices;
  sentences: Sentences;
  /** Reading a formula's arguments, which have no sheet names, no number formats and no date system. */
  isBare: boolean;
  date1904: boolean;
  usesOurFormulas: boolean;
  /** An inferred column must then neither change an id nor bring an error, so that the workbook keeps its plan. */
  predatesInference: boolean;
  decimalMark?: DecimalMark;
  dateOrder?: DateOrder;
  issues: Issue[];
  assumptions: Set<string>;
}

const OUR_FORMULAS = /(TRAVELTIME|TOURVALUE|TOURCHECK)\(/i;

export const usesOurFormulas = ({ grids }: WorkbookData): boolean =>
  grids.some((grid) => grid.formulas?.some(({ formula }) => OUR_FORMULAS.test(formula)));

export function createContext(data: WorkbookData, language: Language, isBare = false): Context {
  return {
    language,
    say: notices(language),
    sentences: TEXTS[language].reading,
    isBare,
    date1904: data.date1904,
    usesOurFormulas: usesOurFormulas(data),
    predatesInference: predatesInference(data.grids),
    issues: [],
    assumptions: new Set(),
  };
}

export function report(context: Context, severity: Issue["severity"], notice: Notice, cell?: CellRef): Issue {
  const issue = { severity, ...notice.content, ...(cell && { cell }) };
  context.issues.push(issue);
  return issue;
}
