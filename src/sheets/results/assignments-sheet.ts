import { capitalised } from "../../i18n/format";
import { JOB_TEXTS, TEXTS } from "../../i18n/texts";
import { realCustomers } from "../../model/account";
import type { Customer, Rep } from "../../model/problem";
import { mostVisits } from "../../model/rules";
import { COLOR, figure, STYLE, text } from "../layout/cells";
import { tableSheet, type Column } from "../layout/table";
import type { SheetSpec } from "../sheet-spec";
import { changePhrase } from "./changes/change-text";
import { stopsOf } from "./days/legs";
import { toursOf } from "./days/work";
import { hasNames, type View } from "./view";

interface Assignment {
  customer: Customer;
  visits: { rep: Rep; day: number; start: number }[];
  changes: string[];
}

function assignmentsOf({ problem, reps, result, wording }: View): Assignment[] {
  const rows = new Map(
    realCustomers(problem).map((customer): [string, Assignment] => [
      customer.id,
      { customer, visits: [], changes: [] },
    ]),
  );
  for (const legs of toursOf(reps).sort((a, b) => a.tour.day - b.tour.day))
    for (const { customer, start } of stopsOf(legs))
      rows.get(customer.id)?.visits.push({ rep: legs.rep, day: legs.tour.day, start });
  for (const change of result.changes?.list ?? [])
    if ("customer" in change) rows.get(change.customer)?.changes.push(changePhrase(change, wording));
  return [...rows.values()];
}

/** Once where all visits agree, and otherwise in the order of the days. */
const perVisit = (values: string[]): string => (new Set(values).size === 1 ? values[0] : values.join(", "));

export function assignmentsSheet(view: View): SheetSpec {
  const { problem, wording, currentReps } = view;
  const words = JOB_TEXTS[view.language].results.assignments;
  const { header } = TEXTS[view.language].toursSheet;
  const items = assignmentsOf(view);
  const reasons = new Map(view.notVisited?.map((reason) => [reason.customer, reason]));
  const repeats = problem.customers.some((customer) => mostVisits(customer) > 1);
  const columns: (Column<Assignment> | false)[] = [
    { header: header.customer, cell: ({ customer }) => text(customer.id) },
    hasNames(realCustomers(problem)) && { header: header.name, cell: ({ customer }) => text(customer.name) },
    {
      header: header.rep,
      cell: ({ visits }) =>
        visits.length ? text(perVisit(visits.map(({ rep }) => rep.id))) : text(words.notVisited, { italic: true }),
    },
    hasNames(problem.reps) && {
      header: header.repName,
      cell: ({ visits }) => text(perVisit(visits.map(({ rep }) => rep.name ?? rep.id))),
    },
    {
      header: header.day,
      maxWidth: 30,
      cell: ({ visits }) => text(visits.map(({ day }) => wording.shortDay(day)).join(", ")),
    },
    {
      header: view.timeHeader(header.start),
      endsPrint: true,
      cell: ({ visits }) =>
        visits.length > 1
          ? text(visits.map(({ start }) => wording.time(start)).join("; "), { align: "center" })
          : view.time(visits[0]?.start),
    },
    repeats && { header: words.visits, cell: ({ visits }) => figure(visits.length, "0") },
    !problem.inPoints && { header: words.marginPerVisit, cell: ({ customer }) => view.money(customer.profit) },
    !!currentReps?.size && { header: words.currentRep, cell: ({ customer }) => text(currentReps.get(customer.id)) },
    reasons.size > 0 && {
      header: words.reason,
      endsPrint: true,
      cell: ({ customer }) => text(reasons.get(customer.id)?.label),
    },
    reasons.size > 0 && {
      header: words.details,
      maxWidth: 72,
      cell: ({ customer }) => text(reasons.get(customer.id)?.text),
    },
    items.some(({ changes }) => changes.length > 0) && {
      header: words.change,
      maxWidth: 48,
      cell: ({ changes }) => text(capitalised(changes.join("; "))),
    },
  ];
  const visited = items.filter(({ visits }) => visits.length > 0).length;
  return tableSheet({
    name: words.name,
    tableName: "FieldweekAssignments",
    subtitle: view.subtitle,
    hint: view.alarm ?? text(words.hint(wording.number(visited), wording.number(items.length)), STYLE.note),
    columns: columns.filter((column) => column !== false),
    items,
    rowStyle: ({ visits }) => (visits.length ? {} : { color: COLOR.muted }),
  });
}
