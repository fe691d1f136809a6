// Runs of the command line. Each problem has only one best plan, so any correct solver gives the same output.
import type { Scenario, Step } from "../support/runs";

const step = (line: string, ...settings: string[]): Step => ({
  args: [...line.split(" "), ...settings.flatMap((setting) => ["--set", setting])],
});
const openEnded = (line: string, ...settings: string[]): Step => ({ ...step(line, ...settings), isOpenEnded: true });

const SEARCH = "--threads 1 --seed 7 --time-limit 100";

const TEAM = {
  "Customers.csv": `ID,Name,X,Y,Profit,Duration (min),Time windows,Current rep
C1,Alder,10,0,300,60,Mo 9-10,R2
C2,Birch,20,0,300,60,Mo 13-14,R1
C3,Cedar,90,0,400,60,Tu 10-11,R2
C4,Elm,-60,0,2000,60,We 15-16,R1
C5,Fir,-10,0,5,60,Tu 9-10,R1
C6,Oak,15,0,500,60,Tu 8-9,R1`,
  "Reps.csv": `ID,Name,X,Y,From,To,Break (min),Max nights away,Cost per night
R1,Anna,0,0,8:00,17:00,30,1,50
R2,Ben,100,0,8:00,17:00,,,`,
  "Settings.csv": "Setting,Value\nDays,4\nCost per hour,40\nHours per unit,0.1",
};
const TEAM_FILES = "./Customers.csv ./Reps.csv ./Settings.csv";

const BROKEN_RULES = [
  ["All reps: Max tours=1", "All reps: Max visits=1", "All reps: Max total hours=3", "All reps: Max hours per day=4"],
  ["All reps: Min visits=2", "All customers: Must visit=yes", "All reps: Max drive from base (h)=1.5"],
  ["All reps: Days off=Mo", "All customers: Allowed reps=R2", "All customers: Closed on=Tu"],
  ["Hours per unit=0.5", "All customers: Max visits=0"],
  ["Customers column: Time windows=(none)", "All customers: Appointment day=Mo", "All reps: Max nights away=0"],
];

const plainHours = (customers: string): Scenario["files"] => ({
  "Customers.csv": customers,
  "Reps.csv": "ID,X,Y,T\n1,0,0,10",
  "Settings.csv": "Setting,Value\nDays,1\nCost per hour,40\nHours per unit,0.1",
});

const at = (hour: number, ...days: number[]): object[] => [{ from: hour, to: hour, days }];
const problem = (fields: object): string => JSON.stringify({ format: 1, days: 1, costPerHour: 10, ...fields });

const EVERY_FIELD = problem({
  days: 5,
  travel: { kind: "euclidean", hoursPerUnit: 0.1, known: [[0, 2, 0.75]], rounding: { mode: "nearest", step: 0.25 } },
  reps: [
    {
      ...{ id: "R1", name: "Anna", x: 0, y: 0, from: 8, to: 17, days: [1, 2, 3, 4], maxTours: 4, costPerDay: 20 },
      ...{ maxDailyHours: 9, maxTotalHours: 40, minVisits: 1, maxVisits: 9, maxReachHours: 7 },
      ...{ break: { duration: 0.5, from: 12, to: 13 }, overnight: { cost: 50, maxNights: 1 } },
    },
    { id: "R2", x: 200, y: 0, from: 8, to: 17 },
  ],
  customers: [
    { id: "C1", name: "Alder", x: 11, y: 3, profit: 300, duration: 1, windows: at(10, 1), reps: ["R1"] },
    { id: "C2", x: -60, y: 0, profit: 900, duration: 1, windows: at(15, 3) },
    {
      id: "C3",
      x: 210,
      y: 0,
      profit: 1,
      duration: 1,
      windows: at(10, 1, 2, 3),
      minVisits: 2,
      maxVisits: 3,
      minDaysApart: 2,
    },
    { id: "C4", x: 190, y: 0, profit: 1, duration: 1, fixedVisits: [{ day: 4, rep: "R2", start: 11 }] },
    { id: "C5", x: 205, y: 0, profit: 1, duration: 1, windows: at(9, 5) },
    { id: "C6", x: -80, y: 0, profit: 100, duration: 1, reps: ["R1"] },
    { id: "C7", x: 1, y: 0, profit: 100, duration: 1, windows: [] },
    { id: "C8", x: 1, y: 0, profit: 100, duration: 1, maxVisits: 0 },
  ],
  lockedTours: [{ rep: "R2", day: 5, stops: ["C5"], staysOver: false }],
});

const ON_THE_GLOBE = problem({
  travel: { kind: "geo", speedKmh: 60, detourFactor: 1.3, rounding: { mode: "down", step: 0.1 } },
  reps: [{ id: "R", lat: 54.3, lon: 10.1, from: 8, to: 17 }],
  customers: [{ id: "C", lat: 54.07, lon: 9.98, profit: 100, duration: 1, windows: at(10, 1) }],
});

const BY_A_MATRIX = problem({
  travel: {
    kind: "matrix",
    hours: [
      [0, 1, null],
      [2, 0, null],
      [null, null, 0],
    ],
  },
  reps: [{ id: "R", from: 8, to: 17 }],
  customers: ["C1", "C2"].map((id) => ({ id, profit: 100, duration: 1, windows: at(10, 1) })),
});

/** None of its four demands can be met. */
const IMPOSSIBLE = problem({
  travel: { kind: "euclidean", hoursPerUnit: 1 },
  reps: [{ minVisits: 1 }, {}].map((rule, place) => ({ id: `R${place}`, x: 0, y: 0, from: 8, to: 9, ...rule })),
  customers: [{ minVisits: 1 }, { fixedVisits: [{ day: 1 }] }, {}].map((rule, place) => ({
    ...{ id: `C${place}`, x: 5, y: 0, profit: 100, duration: 1 },
    ...rule,
  })),
  lockedTours: [{ rep: "R1", day: 1, stops: ["C2"] }],
});

/** Every kind of advice pays here. */
const ROOM_FOR_ADVICE = {
  "Customers.csv": `ID,X,Y,Profit,Duration (min),Time windows,Must visit
A,10,0,300,60,Mo 9-10,
B,15,0,500,60,Mo 8-9,
C,-42,0,900,60,Tu 8-17,
D,60,0,2000,60,Mo 15-16,
E,5,0,400,60,Tu 9-10,
F,100,40,1,60,Mo 10-11,yes
G,100,30,300,60,Mo 12-13,
H,100,28,300,60,Tu 9-10,`,
  "Reps.csv": "ID,X,Y,From,To,Max visits,Days off\nR1,0,0,8:00,17:00,,\nR2,100,25,8:00,17:00,1,Tu",
  "Settings.csv": "Setting,Value\nDays,2\nCost per hour,40\nHours per unit,0.1",
};

export const SCENARIOS: Record<string, Scenario> = {
  "a team is planned, checked and handed out": {
    files: TEAM,
    steps: [
      step(`solve ${TEAM_FILES} ${SEARCH} --json --out ./plan.xlsx --ics ./calendars --week-of 2027-01-13`),
      step("check ./plan.xlsx --json --week-of 2027-01-11"),
      ...BROKEN_RULES.map((settings) => openEnded("check ./plan.xlsx --json", ...settings)),
      step("check ./plan.xlsx --out ./broken.xlsx", "All reps: Days off=Mo"),
      step("check ./plan.xlsx --out ./kaputt.xlsx --language de", "All reps: Days off=Mo"),
      step(`solve ./plan.xlsx ${SEARCH} --fresh --json`, "Days=1", "Cost per hour=20"),
    ],
  },
  "result sheets in German": {
    files: TEAM,
    steps: [step(`solve ${TEAM_FILES} ${SEARCH} --language de --out ./plan.xlsx --week-of 2027-01-11`)],
  },
  "values for all, faulty rows and plain hours": {
    files: plainHours("ID,X,Y,Earliest (h),Latest (h)\n7,10,0,2,3\n8,far,0,2,3"),
    steps: [
      step(`solve ${TEAM_FILES} --profit 150 --duration 45min --json`),
      step(`solve ${TEAM_FILES} ${SEARCH} --profit 150 --duration 45min --skip-faulty-rows --json --out ./plan.xlsx`),
    ],
  },
  "problem files": {
    files: { "rules.json": EVERY_FIELD, "geo.json": ON_THE_GLOBE, "matrix.json": BY_A_MATRIX },
    steps: ["rules", "geo", "matrix"].map((name) => step(`solve ./${name}.json ${SEARCH} --json`)),
  },
  "demands that cannot be met": {
    files: {
      "problem.json": IMPOSSIBLE,
      "one.json": JSON.stringify({
        ...JSON.parse(ON_THE_GLOBE),
        reps: [{ id: "R", lat: 54.3, lon: 10.1, from: 8, to: 9, minVisits: 1 }],
      }),
    },
    steps: [
      step(`solve ./one.json ${SEARCH} --json`),
      step(`advise ./one.json ${SEARCH} --json`),
      openEnded(`solve ./problem.json ${SEARCH} --give-up --json`),
    ],
  },
  advice: {
    files: ROOM_FOR_ADVICE,
    steps: [openEnded(`advise ${TEAM_FILES} ${SEARCH} --rep-cost 100 --night-cost 50 --json --out ./advice.xlsx`)],
  },
  "advice in German": {
    files: plainHours("ID,X,Y,Profit,Duration (h),Earliest (h),Latest (h)\n7,10,0,300,1,0,0.75"),
    steps: [step(`advise ${TEAM_FILES} ${SEARCH} --language de --out ./advice.xlsx`)],
  },
  "bad input, help and the version": {
    files: { ...TEAM, "empty.json": "{}" },
    steps: [
      ...["solve", "solve ./missing.xlsx", "solve ./empty.json", `check ${TEAM_FILES}`].map((line) => step(line)),
      ...["--help", "-h", "help", "help solve", "solve --help", "--version"].map((line) => step(line)),
    ],
  },
};
