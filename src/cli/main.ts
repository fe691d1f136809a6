#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import type { Solver } from "../solver/api";
import { createSolver } from "../solver/node";
import { EXIT } from "./command";
import { run } from "./run";
import { Terminal } from "./terminal";

// By default V8 optimizes much of HiGHS after a few calls, which costs a short run more time than it saves.
setFlagsFromString("--wasm-tiering-budget=100000000");

/** npm passes Ctrl-C on to a process that has had it from the terminal already. */
const ECHO_MS = 500;

let listener: (() => void) | undefined;
let interruptedAt: number | undefined;

/** The first Ctrl-C stops the work and keeps its result; a second one ends the process. */
function interrupt(): void {
  if (interruptedAt === undefined) listener?.();
  interruptedAt ??= Date.now();
  if (Date.now() - interruptedAt > ECHO_MS) process.exit(EXIT.interrupted);
}

function onInterrupt(next: () => void): void {
  if (!listener) process.on("SIGINT", interrupt).on("SIGTERM", interrupt);
  listener = next;
}

// A reader such as `head` may leave early, and the files must be written all the same.
for (const stream of [process.stdout, process.stderr])
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") process.exitCode = EXIT.failed;
  });

let solver: Solver | undefined;
const { LC_ALL, LC_MESSAGES, LANG } = process.env;
const status = await run(process.argv.slice(2), {
  terminal: new Terminal(process.stdout, process.stderr),
  // Windows has none of these variables.
  locale:
    LC_ALL ||
    LC_MESSAGES ||
    LANG ||
    (process.platform === "win32" ? new Intl.DateTimeFormat().resolvedOptions().locale : undefined),
  solver: () => (solver ??= createSolver()),
  seconds: () => process.uptime(),
  onInterrupt,
});
solver?.dispose();
process.exitCode ??= status;
