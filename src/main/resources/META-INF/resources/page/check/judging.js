// Has the service read, pair and judge the open files. An answer counts only while all that it was made from still stands.
/** @import { Answer, FileFacts, OpenFile, Pairing, Summary } from "../types.js" */
import { changed } from "../changes.js";
import { allFiles, closeFiles, fileById, isAsImported, isEdited, isFacility, sentBytes, sentName } from "../files.js";
import { allLayouts, sentLayouts } from "../layouts.js";
import { notesOf } from "../notes.js";
import { notify } from "../notices.js";
import { recall, remember } from "../preferences.js";
import { view } from "../selection.js";
import { json, post, toBase64 } from "../service.js";
import { rules } from "../status.js";
import { storedOf } from "../workspace/state.js";
import { failureOf, start } from "./jobs.js";
import { takeLayout } from "./layout-list.js";
import { takeNotes } from "./review-files.js";

const PAUSE_MS = 250;

export const options = recall("options", { unrounded: false, strict: false });
/** @type {{request: string, byReport: Record<string, Pairing>}} */
let paired = { request: "", byReport: {} };
let pairRequest = "";
/** @type {Map<string, {key: string, summary: Summary}>} */
const summaries = new Map();
/**
 * Only of the report on the screen and of the facility files.
 * @type {Map<string, {key: string, answer: Answer}>}
 */
const answers = new Map();
/**
 * When each file's revision was first seen.
 * @type {Map<string, {revision: string, at: number}>}
 */
const seen = new Map();

/** @param {Partial<typeof options>} change */
export function setOptions(change) {
  remember("options", Object.assign(options, change));
  changed();
}

/**
 * The report's last pairing, which may be about to change.
 * @param {OpenFile} file
 */
export const pairingOf = (file) => paired.byReport[file.id];
/** @param {OpenFile} file */
export const facilityOf = (file) => fileById(pairingOf(file)?.facility ?? "");

/**
 * All that a file's verdict depends on; null while some of that is not known.
 * @param {OpenFile} file
 */
export function keyOf(file) {
  if (file.factsOf !== file.revision || !rules.fingerprint) return null;
  if (isFacility(file)) return `${file.revision} ${rules.fingerprint}`;
  const facility = facilityOf(file);
  if (paired.request !== pairRequest || (facility && facility.factsOf !== facility.revision)) return null;
  return JSON.stringify([
    file.revision,
    rules.fingerprint,
    pairingOf(file),
    facility?.revision,
    options,
    isAsImported(file) && allLayouts(),
    storedOf(file)?.path,
  ]);
}

/**
 * Where a file stands. It has a summary or a failure, or else is being checked.
 * @param {OpenFile} file
 * @returns {{summary?: Summary, answer?: Answer, failure: string}}
 */
export function standing(file) {
  const key = keyOf(file);
  const [brief, whole] = [summaries.get(file.id), answers.get(file.id)];
  const facility = facilityOf(file);
  const failure =
    key === null
      ? failureOf(`read ${file.id}`, file.revision) ||
        (facility && failureOf(`read ${facility.id}`, facility.revision)) ||
        failureOf("pair", pairRequest)
      : failureOf(`check ${file.id}`, key) || failureOf(`summary ${file.id}`, key);
  const answer = whole?.key === key ? whole.answer : undefined;
  return { summary: brief?.key === key ? brief.summary : undefined, answer, failure: answer ? "" : failure };
}

/** The last ones, though perhaps to an earlier edit. They keep the screen still while the next is on its way. */
export const lastAnswer = (/** @type {OpenFile} */ file) => answers.get(file.id)?.answer;
export const lastSummary = (/** @type {OpenFile} */ file) => summaries.get(file.id)?.summary;

/** @param {OpenFile} file */
export const sentFile = (file) => ({ name: sentName(file), bytes: toBase64(sentBytes(file)) });

/**
 * A report with all that it is judged by, as the service takes it.
 * @param {OpenFile} file
 */
export function submission(file) {
  const facility = facilityOf(file);
  return {
    report: sentFile(file),
    facility: facility ? sentFile(facility) : null,
    sourceId: pairingOf(file)?.picked,
    question: pairingOf(file)?.question,
    converted: file.imported && !isAsImported(file),
    ...(isAsImported(file)
      ? {
          cells: file.cells,
          tables: file.tables,
          layouts: sentLayouts(),
          edition: file.edition,
          setAside: file.setAside,
        }
      : {}),
    ...options,
  };
}

/**
 * A report with its notes, and the files as they came, by which the service lists what was entered here.
 * @param {OpenFile} file
 */
export function memoRequest(file) {
  const facility = facilityOf(file);
  /** @param {OpenFile} each */
  const asItCame = (each) => ({ name: each.path, bytes: toBase64(each.bytes) });
  return {
    sent: submission(file),
    notes: notesOf(file),
    report: isEdited(file) ? { report: asItCame(file), tables: file.tables, layouts: sentLayouts() } : null,
    facility: facility && isEdited(facility) ? asItCame(facility) : null,
  };
}

/** Starts whatever is due. It runs before the views at each change. */
export function judge() {
  const files = allFiles();
  const inHand = files.filter((file) => file.id === view.fileId);
  for (const file of [...inHand, ...files]) {
    if (file.factsOf !== file.revision && hasPaused(file)) read(file);
  }
  pair(files);
  for (const id of answers.keys()) {
    const file = fileById(id);
    if (!file || (id !== view.fileId && !isFacility(file))) answers.delete(id);
  }
  for (const file of [...inHand, ...files]) check(file);
}

/**
 * Whether the user has stopped typing in a file.
 * @param {OpenFile} file
 */
function hasPaused(file) {
  if (!file.facts) return true;
  if (seen.get(file.id)?.revision !== file.revision) {
    seen.set(file.id, { revision: file.revision, at: performance.now() });
    setTimeout(changed, PAUSE_MS + 10);
  }
  return performance.now() - (seen.get(file.id)?.at ?? 0) >= PAUSE_MS;
}

/** @param {OpenFile} file */
function read(file) {
  const { revision } = file;
  start(
    { name: `read ${file.id}`, key: revision, urgent: file.id === view.fileId || isFacility(file) },
    (signal) =>
      json(
        post(
          "page/read",
          { report: sentFile(file), ...(isAsImported(file) ? { cells: file.cells, tables: file.tables } : {}) },
          signal,
        ),
      ),
    (/** @type {{facts: FileFacts, imported: boolean, text: string | null}} */ reading) => {
      if (file.revision !== revision) return;
      if (!file.facts && reading.facts.role === "LAYOUT") {
        closeFiles([file]);
        takeLayout(file);
        return;
      }
      if (!file.facts && reading.facts.role === "NOTES") {
        closeFiles([file]);
        takeNotes(file);
        return;
      }
      if (!file.facts && reading.facts.role === "FINDINGS") {
        closeFiles([file]);
        notify("findings", `Passed over, as the output of an earlier check: ${file.path}.`);
        return;
      }
      if (file.text === null) {
        file.imported = reading.imported;
        file.original = reading.text?.replace(/\r\n?/g, "\n") ?? file.original;
      }
      // A typo must not cost a report its facility file, nor turn a facility file into a report.
      const { role = reading.facts.role } = file.facts?.readable ? file.facts : {};
      if (reading.facts.readable || !file.facts) file.facts = { ...reading.facts, role };
      file.factsOf = revision;
    },
  );
}

/** @param {OpenFile[]} files */
function pair(files) {
  const body = {
    files: files.map(({ id, path, drop, imported, facts, choice }) => ({ id, path, drop, imported, facts, choice })),
  };
  const request = JSON.stringify(body);
  pairRequest = request;
  if (paired.request === request || files.some((file) => !file.facts && !failureOf(`read ${file.id}`, file.revision)))
    return;
  start(
    { name: "pair", key: request, urgent: true },
    (signal) => json(post("page/pair", body, signal)),
    (/** @type {Record<string, Pairing>} */ byReport) => {
      paired = { request, byReport };
    },
  );
}

/**
 * A report in the workspace is held against its source's earlier ones too.
 * @param {OpenFile} file
 * @param {AbortSignal} signal
 */
function askWhole(file, signal) {
  const path = storedOf(file)?.path;
  if (isFacility(file) || !path)
    return post(isFacility(file) ? "page/facility" : "page/check", submission(file), signal);
  return post("workspace/check", { sent: submission(file), path, source: pairingOf(file)?.source }, signal);
}

/** @param {OpenFile} file */
function check(file) {
  const key = keyOf(file);
  if (key === null) return;
  const { id, revision } = file;
  if (id !== view.fileId && !isFacility(file)) {
    if (summaries.get(id)?.key === key) return;
    start(
      { name: `summary ${id}`, key, urgent: false },
      (signal) => json(post("page/summary", submission(file), signal)),
      (/** @type {Summary} */ summary) => summaries.set(id, { key, summary }),
    );
  } else if (answers.get(id)?.key !== key) {
    start(
      { name: `check ${id}`, key, urgent: id === view.fileId },
      (signal) => json(askWhole(file, signal)),
      (/** @type {Answer} */ answer) => {
        answers.set(id, { key, answer });
        summaries.set(id, { key, summary: answer.summary });
        if (isAsImported(file) && file.revision === revision) file.original = answer.original?.yaml ?? null;
      },
    );
  }
}
