import type { Language } from "./language";

/** An error that is raised where the user's language is not known, and can put itself into it later. */
interface DescribedError extends Error {
  code?: string;
  describe(language: Language): string;
}

export const isDescribed = (error: unknown): error is DescribedError =>
  error instanceof Error && "describe" in error && typeof error.describe === "function";

/** A job cannot be done. The message is for the user, and is in the user's language already. */
export class WordedError extends Error {
  describe(): string {
    return this.message;
  }
}
