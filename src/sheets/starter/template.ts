import type { Language } from "../../i18n/language";
import { JOB_TEXTS } from "../../i18n/texts";
import type { CustomerField, RepField } from "../read/catalogue";
import { columnsOf, emptyRows, type StarterData } from "./starter-data";

// One column for each rule. Other ways to say the same are listed on the Help sheet.
const CUSTOMER_FIELDS: CustomerField[] = [
  "id",
  "name",
  "postcode",
  "town",
  "lat",
  "lon",
  "profit",
  "duration",
  "openingHours",
  "windows",
  "mustVisit",
  "allowedReps",
  "currentRep",
  "appointmentDay",
  "appointmentTime",
  "appointmentRep",
  "minVisits",
  "maxVisits",
  "minDaysApart",
  "lastVisit",
  "visitEvery",
  "visitsPerWeek",
  "sameRep",
  "class",
];
const REP_FIELDS: RepField[] = [
  "id",
  "name",
  "postcode",
  "town",
  "lat",
  "lon",
  "from",
  "to",
  "workingHours",
  "days",
  "daysOff",
  "maxDailyHours",
  "maxWeeklyHours",
  "maxTotalHours",
  "maxTours",
  "minVisits",
  "maxVisits",
  "maxDailyVisits",
  "maxReachHours",
  "costPerHour",
  "costPerDay",
  "breakDuration",
  "breakFrom",
  "breakTo",
  "maxNights",
  "nightCost",
  "startPlace",
  "endPlace",
];

export function template(language: Language): StarterData {
  return {
    note: JOB_TEXTS[language].starter.templateNote,
    customers: { columns: columnsOf(CUSTOMER_FIELDS), rows: emptyRows(12) },
    reps: { columns: columnsOf(REP_FIELDS), rows: emptyRows(4) },
    calendar: emptyRows(12),
    settings: { days: 5, weeks: 1, weekOf: null, costPerHour: 45, timeLimit: null },
  };
}
