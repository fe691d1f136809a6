import type { Precision } from "../../model/precision";
import type { Protocol, ServiceRequest } from "../service/connection";
import type { Point } from "../point";

/** All that is sent about one row. */
export interface Query {
  line: string;
  country?: string;
}

export interface Answer extends Point {
  label: string;
  /** Absent for anything larger than a town. */
  precision?: Precision;
  street?: string;
  postcode?: string;
  /** The town, and whatever parts of it or districts around it the service names. */
  towns: string[];
  state?: string;
  country?: string;
}

export interface Geocoder extends Protocol {
  request(query: Query): ServiceRequest;
  /** The best first. */
  answers(body: unknown): Answer[];
}

/** Enough to notice an address that exists twice. */
export const ANSWERS = 5;
