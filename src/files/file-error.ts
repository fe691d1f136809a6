import { DEFAULT_LANGUAGE, type Language } from "../i18n/language";
import { JOB_TEXTS, type JobTexts } from "../i18n/texts";

/** Says what is wrong with a file, and what to do about it. */
export type Complaint = (messages: JobTexts["files"]) => string;

/** A file that cannot be read or changed. Its `message` is the English description. */
export class FileError extends Error {
  override readonly name = "FileError";

  constructor(
    private readonly complaint: Complaint,
    private readonly file?: string,
  ) {
    super();
    this.message = this.describe(DEFAULT_LANGUAGE);
  }

  describe(language: Language): string {
    const text = this.complaint(JOB_TEXTS[language].files);
    return this.file === undefined ? text : `${this.file}: ${text}`;
  }

  in(file: string): FileError {
    return new FileError(this.complaint, this.file ?? file);
  }
}

/** The detail is for support: it names a part of the file, and is not translated. */
export const damaged = (detail: string): FileError => new FileError((text) => text.damaged(detail));

/** Adds the file's name to any complaint about it. */
export async function aboutFile<Result>(file: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof FileError ? error.in(file) : error;
  }
}
