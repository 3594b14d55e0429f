import type { nothing, TemplateResult } from "lit-html";

export type View = TemplateResult | typeof nothing;

/** YAML as typed: every scalar is text, and a value that is left empty is "". */
export type Data = string | Data[] | Map<string, Data>;
export type Path = (string | number)[];
/** No value removes what is at the path. An index just past a list's end adds to it. */
export type Edit = { path: Path; value?: Data; rename?: string };

/** A report or a facility file. Its bytes never change; edits lie in `text` or `cells`. */
export interface OpenFile {
  id: string;
  /** Shared by files that were opened together, and greater for later ones. */
  drop: number;
  /** As it was dropped, with a number added if another open file had the same. */
  path: string;
  bytes: Uint8Array<ArrayBuffer>;
  /** A sheet or an ERT export. Once it has `text`, that YAML is the report. */
  imported: boolean;
  /** The YAML before any edit; null until the service has read the file, or if it has none. */
  original: string | null;
  /** The YAML as edited; null if it is not. */
  text: string | null;
  /** These three hold for an imported file that has no `text`. */
  cells: Record<string, string>;
  edition: string;
  setAside: string[];
  /** The tables of a PDF that are ticked; absent or empty for the usual ones. */
  tables?: string[];
  choice: { facility: string; source: string; presumed?: boolean } | null;
  /** Set for a file that belongs in a workspace. */
  stored?: Stored;
  /** Started on the page, so that there is no tester's file to tell it from. */
  started?: boolean;
  /** What the reviewer has written; absent if nothing. */
  notes?: Notes;
  /** New with each change of the notes, which no verdict depends on. */
  noted?: string;
  /** New with each other change. */
  revision: string;
  facts: FileFacts | null;
  /** The revision that the facts were read from. */
  factsOf: string;
}

/** How a file stood when it was last read from the workspace or saved there. */
export interface Stored {
  workspace: string;
  /** Empty until it is first saved. */
  path: string;
  stamps: Stamps;
  revision: string;
  noted: string;
  /** The id of the source that it was saved with. */
  source: string;
  /** The `drop` that it first had. */
  came: number;
  /** The folder that it was dropped in. */
  cameIn?: string;
  /** Where the user wants it, until it is there. */
  wanted?: { folder?: string; stem?: string };
  /** New with each change of this record. */
  token: string;
}

// The rest mirror the records of dev.stackcheck.page and its neighbours.

export interface Stamps {
  file: string;
  notes: string;
}

export interface FileFacts {
  role: "REPORT" | "FACILITY" | "LAYOUT" | "NOTES" | "FINDINGS";
  readable: boolean;
  facility: string;
  unit: string;
  named: string;
  ownSource: boolean;
  sources: string[];
}

export interface Comment {
  rule: string;
  pollutant: string;
  test: number;
  run: number;
  quantity: string;
  about: string;
  finding: string;
  status: string;
  says: string;
}

export interface Notes {
  reviewer: string;
  title: string;
  recommendation: string;
  verdict: string;
  comment: string;
  comments: Comment[];
  edited: object[];
  returned?: string;
}

export interface Pairing {
  facility: string;
  source: string;
  picked: string;
  question: string;
}

export interface Summary {
  verdict: string;
  headline: string;
  who: string;
  edition: string;
  deciding: string;
  margin: number | null;
}

export interface Place {
  file: string;
  line: number;
  column: number;
  cell: string;
}

export interface Fault extends Place {
  path: string;
  message: string;
}

export interface Sheet {
  name: string;
  rows: { number: number; cells: string[] }[];
  pdf: { table: string; title: string; usual: boolean; doubted: string[] } | null;
}

export interface Original {
  yaml: string | null;
  sheets: Sheet[];
  xml: string;
  unknown: UnknownLabels;
}

export interface UnknownLabel {
  label: string;
  cell: string;
  values: string[];
  unit: string;
  pollutant: string;
  likely: string[];
}

export interface UnknownLabels {
  labels: UnknownLabel[];
  firm: string;
  layouts: string[];
}

export interface Answer {
  summary: Summary;
  faults: Fault[];
  results: { limits: string; rest: string; subjects: { label: string; comment: Comment }[] } | null;
  missing: { test: number; field: string }[];
  original: Original | null;
}

export interface Field {
  key: string;
  inside: string;
  says: string;
  group: string;
  kind: "NUMBER" | "NUMBERS" | "DATE" | "CLOCK" | "FLAG" | "WORD" | "WORDS" | "SEVERAL" | "UNKNOWN";
  units: string[];
  choices: string[];
  aliases: string[];
  own: boolean;
  perAnalyte: boolean;
  /** Set by the form, on its copy of a field for one analyte. */
  analyte?: string;
}

export interface Level {
  fields: Field[];
  lists: Record<string, string>;
}

export interface FormLayout {
  levels: Record<string, Level>;
  methods: Record<string, { pollutant: string; lists: Record<string, string[]>; rows: number }>;
  sourceFields: Record<string, string[]>;
  editions: string[];
  usualEdition: string;
  fuels: string[];
  shares: string[];
}

/** A part of a file, as the form sees it. */
export interface Spot {
  file: OpenFile;
  /** Which part of the screen shows it, since two may show one value. */
  area: string;
  /** With the keys as the file spells them. */
  path: Path;
  /** As the service's faults name it: `tests[1].runs[2].o2`. */
  name: string;
  /** For people: "test 1, run 2". */
  title: string;
  data: Data;
}
