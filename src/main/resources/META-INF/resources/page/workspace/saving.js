// Saves each change to the workspace once the user pauses. Until then, and whenever that fails, it is kept in the browser.
/** @import { OpenFile, Stored } from "../types.js" */
/** @import { Saved } from "./types.js" */
import { changed } from "../changes.js";
import { facilityOf, keyOf, memoRequest, pairingOf, sentFile } from "../check/judging.js";
import {
  allFiles,
  closeFiles,
  facilities,
  fileById,
  isFacility,
  isOursToSave,
  reports,
  setStored,
  update,
} from "../files.js";
import { messageOf, notify } from "../notices.js";
import { json, post, ServiceError } from "../service.js";
import { load, loadFacility, openAt } from "./opening.js";
import { askState, folderOf, isSaved, nameOf, pathIn, STORED, slugOf, stemOf, storedOf, workspace } from "./state.js";

const PAUSE_MS = 1200;
const AGAIN_MS = 5000;
const CONFLICT = 409;
/** Where a report goes that came with no folder and no facility file. */
const UNFILED = "inbox";

/** @type {Map<string, {state: string, message: string, conflict: boolean, again: number}>} */
const failures = new Map();
/** @type {Map<string, {state: string, at: number}>} */
const seen = new Map();
let busy = false;

/** @param {OpenFile} file */
const stateOf = (file) => JSON.stringify([file.revision, file.noted, file.stored?.token]);

/** Why the file as it stands could not be saved. @param {OpenFile} file */
export function saveFailure(file) {
  const failure = failures.get(file.id);
  return failure && (failure.conflict || failure.state === stateOf(file)) && needsSaving(file) ? failure : undefined;
}

/** @param {OpenFile} file */
export function forgetFailure(file) {
  failures.delete(file.id);
  changed();
}

/** @param {OpenFile} file @param {Stored} stored */
function ownFolder(file, stored) {
  if (stored.path) return folderOf(stored.path);
  // A folder gets a number on the page if one of its name is open.
  const dropped = folderOf(file.path)
    .replace(/^([^/]*) \(\d+\)/, "$1")
    .replace(/\.zip(?=\/|$)/gi, "");
  if (isFacility(file)) return dropped || (file.started ? "" : slugOf(file.facts?.facility ?? ""));
  // Testers' folders and zips have like names, so a name alone puts no report in a plant's folder.
  return dropped ? `${UNFILED}/${dropped}` : UNFILED;
}

/**
 * Where a report belongs; null while its facility file has no place. It goes to another plant's folder only on the
 * user's word, or with the facility file that it came with, since plants share ids such as unit-1.
 * @param {OpenFile} file
 * @param {Stored} stored
 */
export function placeOf(file, stored) {
  const facility = storedOf(facilityOf(file));
  const follows = facility && (file.choice || (stored.came !== STORED && facility.came === stored.came));
  const neighbour = facilities()
    .map(storedOf)
    .find((each) => !stored.path && stored.cameIn && each?.came === stored.came && each.cameIn === stored.cameIn);
  const leader = follows ? facility : neighbour;
  if (leader && !leader.path) return null;
  const folder = stored.wanted?.folder ?? (leader ? folderOf(leader.path) : ownFolder(file, stored));
  const beside = facility?.path === pathIn(folder, "facility.yaml") && !pairingOf(file)?.question;
  return { folder, source: beside ? (pairingOf(file)?.source ?? "") : "", beside };
}

/** The folder for a facility file; null until the user names one. @param {OpenFile} file @param {Stored} stored */
export const facilityFolder = (file, stored) =>
  stored.wanted?.folder ?? (stored.path ? folderOf(stored.path) : ownFolder(file, stored) || null);

/** @param {OpenFile} file */
export function needsSaving(file) {
  const stored = storedOf(file);
  if (!stored) return false;
  const place = isFacility(file) || !file.choice ? undefined : placeOf(file, stored);
  return !isSaved(file) || Boolean(place && place.folder !== folderOf(stored.path));
}

/** @param {OpenFile} file */
function isReady(file) {
  const stored = storedOf(file);
  if (!stored || !needsSaving(file) || !isOursToSave(file) || !file.facts) return false;
  const failure = saveFailure(file);
  if (failure && performance.now() < failure.again) return false;
  if (seen.get(file.id)?.state !== stateOf(file)) {
    seen.set(file.id, { state: stateOf(file), at: performance.now() });
    setTimeout(changed, PAUSE_MS + 10);
  }
  if (performance.now() - (seen.get(file.id)?.at ?? 0) < PAUSE_MS) return false;
  return isFacility(file)
    ? facilityFolder(file, stored) !== null
    : keyOf(file) !== null && placeOf(file, stored) !== null;
}

/** Starts the next save, if one is due. Facility files go first, since their reports follow them. */
export function saveChanges() {
  const ready = workspace.id ? allFiles().filter(isReady) : [];
  const file = ready.find(isFacility) ?? ready[0];
  const stored = storedOf(file);
  const failed = allFiles().filter((each) => saveFailure(each));
  notify(
    "unsaved",
    failed.length
      ? `Not saved in the workspace: ${failed.map((each) => each.path).join(", ")}. The Check screen says why.`
      : "",
    true,
  );
  if (busy || !file || !stored) return;
  busy = true;
  const state = stateOf(file);
  save(file, stored)
    .then(() => failures.delete(file.id))
    .catch((error) => {
      const passing = error instanceof ServiceError && error.passing;
      const conflict = error instanceof ServiceError && error.status === CONFLICT;
      failures.set(file.id, {
        state,
        message: messageOf(error),
        conflict,
        again: passing ? performance.now() + AGAIN_MS : Infinity,
      });
      if (passing) setTimeout(changed, AGAIN_MS + 10);
    })
    .finally(() => {
      busy = false;
      changed();
    });
}

/** @param {OpenFile} file @param {Stored} stored */
async function save(file, stored) {
  const [revision, noted = ""] = [file.revision, file.noted];
  const place = isFacility(file) ? null : placeOf(file, stored);
  const stem = stored.wanted?.stem ?? (stored.path ? stemOf(stored.path) : stemOf(file.path).replace(/ \(\d+\)$/, ""));
  /** @type {Saved} */
  const saved = await json(
    place
      ? post("workspace/save", {
          page: { ...memoRequest(file), notes: file.notes ?? null },
          source: place.source,
          from: stored.path,
          stamps: stored.stamps,
          folder: place.folder,
          stem,
          started: Boolean(file.started),
        })
      : post("workspace/save-facility", {
          folder: facilityFolder(file, stored),
          stamp: stored.stamps.file,
          file: sentFile(file),
        }),
  );
  const twin = openAt(saved.path);
  if (twin && twin !== file) replace(twin, file);
  const wanted = file.stored?.wanted === stored.wanted ? undefined : file.stored?.wanted;
  const now = { workspace: workspace.id, path: saved.path, stamps: saved.stamps, source: place?.source ?? "" };
  // A sheet keeps its own ending here, though the workspace may have it as YAML.
  const path = file.imported
    ? pathIn(folderOf(saved.path), stemOf(saved.path) + nameOf(file.path).replace(/.*(?=\.)/, ""))
    : saved.path;
  setStored(file, { ...stored, ...now, revision, noted, wanted }, { drop: STORED, path });
  if (saved.known && isSaved(file)) {
    await load(saved.path, file);
    notify(`known ${saved.path}`, `The workspace had this file already, as ${saved.path}.`);
  }
  if (place && !openAt(pathIn(place.folder, "facility.yaml"))) await loadFacility(place.folder);
  await askState();
}

/**
 * One file of the workspace is open once. Unsaved changes in the earlier copy are left to meet their conflict.
 * @param {OpenFile} earlier
 * @param {OpenFile} file
 */
function replace(earlier, file) {
  if (!isSaved(earlier)) return;
  for (const report of reports().filter((each) => each.choice?.facility === earlier.id))
    update(report, { choice: { source: "", ...report.choice, facility: file.id } });
  closeFiles([earlier]);
}

/**
 * Waits until the workspace has the report and its facility file as the page shows them.
 * @param {OpenFile} file
 */
export async function whenSaved(file) {
  for (;;) {
    const waiting = [file, facilityOf(file)].filter((each) => each !== undefined).filter(needsSaving);
    const failure = waiting.map(saveFailure).find(Boolean);
    const homeless = waiting.some(
      (each) => each.stored && isFacility(each) && facilityFolder(each, each.stored) === null,
    );
    if (failure || homeless || !fileById(file.id))
      throw new Error(`It is not saved: ${failure?.message ?? "its facility file has no folder yet"}.`);
    if (!waiting.length) return file.stored?.path ?? "";
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS / 10));
  }
}

addEventListener("beforeunload", (event) => {
  if (allFiles().some((file) => saveFailure(file))) event.preventDefault();
});
