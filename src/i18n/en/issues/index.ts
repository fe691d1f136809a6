// What the reader can find wrong with a workbook. Each key is the code of an issue.
import { calendarIssues } from "./calendar";
import { logIssues } from "./log";
import { placeIssues } from "./places";
import { ruleIssues } from "./rules";
import { tableIssues } from "./tables";
import { travelIssues } from "./travel";
import { valueIssues } from "./values";

export const issues = {
  ...calendarIssues,
  ...logIssues,
  ...placeIssues,
  ...ruleIssues,
  ...tableIssues,
  ...travelIssues,
  ...valueIssues,
};
