import type * as en from "../../en/cli/geo";

export const geo: typeof en.geo = {
  needsOut:
    "Geben Sie an, wohin die Arbeitsmappe geschrieben wird: --out DATEI.xlsx. Das darf die gelesene Datei sein.",
  needsService: (kinds) => `Nennen Sie den Dienst mit --service (${kinds.join(", ")}) und --url.`,
  needsAgree: "Es wurde nichts gesendet. Um das Aufgeführte zu senden, ergänzen Sie --agree.",
  forExample: "Zum Beispiel:",
  question: (host) => `An ${host} senden? [j/N] `,
  declined: "Es wurde nichts gesendet.",
  resume: (file) => `Zum Fortsetzen wenden Sie den Befehl auf ${file} an.`,
};
