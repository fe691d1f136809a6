// Routing and geocoding services.
import type { ServiceFault } from "../../geo/service/service-error";

type Faults = Record<ServiceFault, (host: string, kind: string) => string>;
const refused = (host: string): string => `${host} refused the request. Ask whoever runs it.`;

export const services = {
  faults: {
    badUrl: () => "The service's address must start with https:// or http://, and hold no user name or password.",
    badKey: () => "The key holds a line break or a character that no key has. Paste it again.",
    unreachable: (host) =>
      `${host} could not be reached. Check the address and the network. From Excel or a browser, the service must use https and allow requests from other sites (CORS).`,
    timeout: (host) => `${host} did not answer in time. Try again later.`,
    redirect: (host) =>
      `${host} points to another address, and nothing was sent there. Enter the service's new address.`,
    denied: (host) => `${host} denied access. Check the key. If its daily quota is used up, go on tomorrow.`,
    busy: (host) => `${host} stayed busy or out of order through several tries. Try again later.`,
    unexpected: (host, kind) => `${host} does not answer as ${kind} does. Check the address and the kind of service.`,
    noMap: (host) =>
      `${host} has no roads at these places. Check that its map covers them, and that latitude and longitude are not swapped.`,
    refused,
    tooBig: refused,
    tooFar: refused,
    badPoint: refused,
  } as Faults,
  replied: (detail: string): string => `Its reply: "${detail}"`,
  retrying: (host: string, seconds: number): string => `No answer from ${host} yet. Trying again in ${seconds} s`,
  stopped: "Stopped.",
  goesOn: "What was found is kept, and the next run goes on from there.",
  notAgreed:
    "The workbook has changed since you agreed, so nothing was sent. Start again to see what would be sent now.",
  effort: (count: number, shown: string, time: string | undefined): string =>
    `It takes ${count === 1 ? "one request" : `about ${shown} requests`}${time ? ` and at least ${time}` : ""}.`,
  keyIsSent: "Your key is sent too. It is not saved.",
  notEncrypted: "The connection is not encrypted, because the address starts with http://.",
  donated:
    "This server runs on donations. Read its usage policy first: it allows one request a second, for small jobs that are not repeated, and no personal or confidential data.",
  noTables: "No list of customers or reps was found in the workbook.",
};
