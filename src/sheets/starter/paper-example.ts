import type { Language } from "../../i18n/language";
import { JOB_TEXTS } from "../../i18n/texts";
import { PAPER_CUSTOMERS } from "./paper-customers";
import { columnsOf, type StarterData } from "./starter-data";

const BASES = [
  [88, 55],
  [59, 80],
  [53, 84],
];

/** The plan that the paper prints: for each rep, the stops of five tours with their values. */
const PRINTED_PLAN: [stops: string, value: number][][] = [
  [
    ["42", 530],
    ["33 27 26 13", 1945],
    ["17 14 28", 1975],
    ["12 43 4", 1790],
    ["34 39", 790],
  ],
  [
    ["7", 440],
    ["31 23", 1150],
    ["30 19 24", 1495],
    ["18 6 15", 1895],
    ["38", 430],
  ],
  [
    ["9", 300],
    ["10", 320],
    ["22", 410],
    ["25", 490],
    ["41 40", 830],
  ],
];

export function paperExample(language: Language): StarterData {
  const say = JOB_TEXTS[language].starter;
  const inHours = <Field extends keyof typeof say.hoursHeaders>(field: Field) => ({
    field,
    header: say.hoursHeaders[field],
    numberFormat: "0.0",
  });
  return {
    note: say.paperNote,
    customers: {
      columns: [
        ...columnsOf(["id", "x", "y", "profit"] as const),
        inHours("duration"),
        inHours("earliest"),
        inHours("latest"),
      ],
      rows: PAPER_CUSTOMERS.map(([id, x, y, profit, earliest, latest]) => ({
        id: `${id}`,
        x,
        y,
        profit,
        duration: 0.5,
        earliest,
        latest,
      })),
    },
    reps: {
      columns: [...columnsOf(["id", "x", "y"] as const), inHours("from"), inHours("to")],
      rows: BASES.map(([x, y], index) => ({ id: `${index + 1}`, x, y, from: 0, to: 10 })),
    },
    settings: { days: 5, costPerHour: 50, hoursPerUnit: 0.1, roundTo: 0.1 },
    samples: {
      note: say.paperTours,
      tours: PRINTED_PLAN.flatMap((tours, index) =>
        tours.map(([stops, statedValue]) => ({ rep: `${index + 1}`, stops: stops.split(" "), statedValue })),
      ),
      drives: [
        ["3", "9"],
        ["1", "42"],
        ["33", "27"],
      ],
    },
  };
}
