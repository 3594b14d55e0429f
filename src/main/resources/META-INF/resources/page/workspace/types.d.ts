// These mirror the records of dev.stackcheck.workspace and dev.stackcheck.history.
import type { Notes, Stamps } from "../types.js";

export interface Page<T> {
  rows: T[];
  total: number;
  counts: Record<string, number>;
  notes: string[];
}

export interface Line {
  path: string;
  folder: string;
  facility: string;
  source: string;
  date: string;
  pollutants: string;
  verdict: string;
  deciding: string;
  state: "OPEN" | "RETURNED" | "SIGNED";
  signed: string;
  signedBy: string;
  signature: string;
  caution: string;
}

export interface Site {
  folder: string;
  name: string;
  hasFile: boolean;
  readable: boolean;
  sources: string[];
  reports: number;
}

export interface Due {
  folder: string;
  facility: string;
  source: string;
  pollutant: string;
  citation: string;
  every: string;
  lastTest: string;
  lastStatus: string;
  lastReport: string;
  due: string;
  status: string;
  note: string;
}

export interface LateReport {
  facility: string;
  source: string;
  report: string;
  citation: string;
  due: string;
  reportDate: string;
  daysLate: number;
}

export interface Trend {
  pollutant: string;
  title: string;
  chart: string;
  points: { path: string; date: string; value: string; limit: string; citation: string; status: string }[];
}

export interface SourcePage {
  site: Site;
  limits: { rule: string; pollutant: string; limit: string; citation: string; every: string }[];
  fault: string;
  trends: Trend[];
  reports: Line[];
  due: Due[];
  data: string[];
}

export interface Opened {
  file: { name: string; bytes: string };
  stamps: Stamps;
  notes: Notes | null;
  notesFault: string;
}

export interface Saved {
  path: string;
  stamps: Stamps;
  known: boolean;
}

export interface Signed {
  id: string;
  signature: {
    reviewer: string;
    nameIs: string;
    time: string;
    verdict: string;
    headline: string;
    limits: { status: string; citation: string; message: string }[];
  } | null;
  reopened: string;
  faults: string[];
}

export interface Version {
  path: string;
  id: string;
  time: string;
  fingerprint: string;
}

export interface Standing {
  state: Line["state"];
  signed: Signed[];
  cautions: string[];
  original: string;
  versions: Version[];
}
