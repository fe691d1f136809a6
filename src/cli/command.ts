// What a subcommand is made of.
import type { Language } from "../i18n/language";
import type { CliTexts } from "../i18n/texts";
import type { Solver } from "../solver/api";
import type { Terminal } from "./terminal";

export const EXIT = { done: 0, failed: 1, badInput: 2, noPlan: 3, interrupted: 130 } as const;

export interface Option {
  /** What its value is called in the help, such as "FILE". An option without one is a switch. */
  value?: string;
  isRepeatable?: boolean;
  help: keyof CliTexts["help"]["options"];
}

/** One run of the command line. */
export interface Call {
  /** At least one. */
  files: string[];
  /** The values of each option that was given; none for a switch. */
  options: ReadonlyMap<string, string[]>;
  language: Language;
  terminal: Terminal;
  /** Ends a long step early, with what it has. Once this has been asked for, Ctrl-C aborts it instead of the process. */
  stopSignal(): AbortSignal;
  /** Started on first use, and disposed of when the command ends. */
  solver(): Solver;
  /** Since the process started. */
  seconds(): number;
}

export interface Command {
  options: Record<string, Option>;
  /** Returns the exit status. A `Refusal`, or any error with `describe(language)`, is printed and means bad input. */
  run(call: Call): Promise<number>;
}

/** Its message is for the user, in the user's language. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly status: number = EXIT.badInput,
  ) {
    super(message);
  }
}
