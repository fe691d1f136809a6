// Everything that the page can ask the worker to do.
import { createSolver } from "../../solver/browser";
import { adviceTasks } from "../advice/tasks";
import { calendarTasks } from "../calendar/tasks";
import { geoTasks } from "../geo/tasks";
import { nextWeekTasks } from "../next-week/tasks";
import { placingTasks } from "../placing/tasks";
import { selfTestTasks } from "../self-test/tasks";
import { setupTasks } from "../setup/tasks";
import { territoryTasks } from "../territories/tasks";
import { weekTasks } from "../week/tasks";
import { fileTasks } from "./file-tasks";
import { handoutTasks } from "./handout-tasks";
import { plainTasks } from "./plain-tasks";
import { planTasks } from "./plan-tasks";
import { noteTasks } from "./planner-notes";

export const solver = createSolver();

export const tasks = {
  ...planTasks,
  ...plainTasks,
  ...noteTasks,
  ...placingTasks,
  ...fileTasks,
  ...handoutTasks,
  ...adviceTasks,
  ...territoryTasks,
  ...calendarTasks,
  ...geoTasks,
  ...nextWeekTasks,
  ...setupTasks,
  ...weekTasks,
  ...selfTestTasks,
};

type Tasks = typeof tasks;

export type TaskName = keyof Tasks;
export type InputOf<Name extends TaskName> = Parameters<Tasks[Name]> extends [unknown, infer Input] ? Input : void;
export type ProgressOf<Name extends TaskName> = Parameters<Tasks[Name]>[0] extends {
  onProgress(progress: infer P): void;
}
  ? P
  : never;
export type ResultOf<Name extends TaskName> = Awaited<ReturnType<Tasks[Name]>>;
