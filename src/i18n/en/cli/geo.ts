// The commands locate and roads.

export const geo = {
  needsService: (kinds: string[]): string => `Name the service with both --service (${kinds.join(", ")}) and --url.`,
  needsAgree: "Nothing was sent. To send what is listed, add --agree.",
  forExample: "For example:",
  question: (host: string): string => `Send to ${host}? [y/N] `,
  declined: "Nothing was sent.",
  downloadQuestion: (countries: string, host: string): string =>
    `Download the postcodes of ${countries} from ${host}? None of your addresses is sent. [y/N] `,
  needsDownload: (countries: string, host: string): string =>
    `To get the postcodes of ${countries} from ${host}, add --download, and --again for rows that have coordinates by now. None of your addresses is sent.`,
  kept: (file: string): string => `The postcodes are kept in ${file}.`,
  notKept: (reason: string): string => `The postcodes could not be kept for the next run. ${reason}`,
  badTableUrl: "FIELDWEEK_POSTCODES_URL must be the address of a folder, starting with https:// or http://.",
  tableOptions: "Here, --country CODE chooses a country and --postcodes FILE a postcode table.",
  commands: 'Here, "Find coordinates" is "fieldweek locate", and "Get road times" is "fieldweek roads".',
  useOption: (name: string): string => `Here, that is --${name}.`,
  resume: (file: string): string => `To go on, run the command again on ${file}.`,
};
