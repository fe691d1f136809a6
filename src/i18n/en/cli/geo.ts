// The commands locate and roads.

export const geo = {
  needsOut: "Say where to write the workbook: --out FILE.xlsx. It may be the file that is read.",
  needsService: (kinds: string[]): string => `Name the service with both --service (${kinds.join(", ")}) and --url.`,
  needsAgree: "Nothing was sent. To send what is listed, add --agree.",
  forExample: "For example:",
  question: (host: string): string => `Send to ${host}? [y/N] `,
  declined: "Nothing was sent.",
  resume: (file: string): string => `To go on, run the command again on ${file}.`,
};
