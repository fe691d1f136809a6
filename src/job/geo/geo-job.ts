// What finding coordinates and fetching road times have in common: prepare, agree, gather, save.
import { WordedError } from "../../i18n/described-error";
import type { Language } from "../../i18n/language";
import type { Clock } from "../../geo/service/clock";
import { JOB_TEXTS } from "../../i18n/texts";
import type { CellRef } from "../../sheets/grid";
import type { ReadOptions } from "../../sheets/read/reading";

export interface GeoContext {
  language: Language;
  settings?: ReadOptions["settings"];
  signal?: AbortSignal;
  onProgress?: (progress: GeoProgress) => void;
  clock?: Clock;
}

export interface GeoProgress {
  text: string;
  /** From 0 to 1. */
  share: number;
}

/** What would leave the machine, for the user to agree to. */
export interface Consent {
  host: string;
  sentences: string[];
  /** Each coordinate pair or address. */
  items: string[];
}

export interface Finding {
  cell: CellRef;
  text: string;
}

export interface GeoReport {
  /** "partly" got to the end with some rows left over. After "stopped" and "failed", a new run goes on from there. */
  outcome: "done" | "partly" | "stopped" | "failed";
  sentences: string[];
  /** Rows that need the user's hand, and then those worth a look. */
  findings: Finding[];
  hasWritten: boolean;
  /** Some addresses wait for a country or a postcode table. */
  lacksTable?: boolean;
}

/** Writes what was gathered. If the workbook refuses, it can be called again, and nothing is asked for twice. */
export type Save = () => Promise<GeoReport>;

export interface GeoJob {
  /** Absent if nothing needs to be sent. */
  consent?: Consent;
  gather(agreed?: Consent): Promise<Save>;
}

export class GeoError extends WordedError {}

/** The only way to a job's `gather`, so that none can send what the user has not seen. */
export function geoJob(consent: Consent | undefined, language: Language, gather: () => Promise<Save>): GeoJob {
  return {
    consent,
    async gather(agreed) {
      const seen = new Set(agreed?.items);
      const isAgreed = !consent || (consent.host === agreed?.host && consent.items.every((item) => seen.has(item)));
      if (!isAgreed) throw new GeoError(JOB_TEXTS[language].services.notAgreed);
      return gather();
    },
  };
}
