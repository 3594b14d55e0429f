// Opens the workspace's files on the page, and follows changes that are made to them by other means.
/** @import { OpenFile, Stamps } from "../types.js" */
/** @import { Opened } from "./types.js" */
import { allFiles, closeFiles, isFacility, takeStored } from "../files.js";
import { messageOf, notify } from "../notices.js";
import { select } from "../selection.js";
import { ask, fromBase64, json, post } from "../service.js";
import { askState, folderOf, isSaved, pathIn, query, STORED, storedOf, workspace } from "./state.js";

/** @param {string} path */
export const openAt = (path) => allFiles().find((file) => storedOf(file)?.path === path);

/**
 * Reads a file from the workspace.
 * @param {string} path
 * @param {OpenFile} [over] its unsaved changes are given up
 */
export async function load(path, over) {
  const before = openAt(path)?.stored?.token;
  /** @type {Opened} */
  const { file, stamps, notes, notesFault } = await json(ask(`workspace/file?${query({ path })}`));
  const open = over ?? openAt(path);
  notify(
    `notes ${path}`,
    notesFault && `The review file cannot be read, so nothing of ${path} can be saved. ${notesFault}`,
  );
  // What was typed or saved meanwhile must not be replaced.
  if (open && !over && (!isSaved(open) || open.stored?.token !== before || isSame(open.stored?.stamps, stamps)))
    return open;
  const content = { drop: STORED, path, bytes: fromBase64(file.bytes), notes: notes ?? undefined };
  return takeStored(content, { workspace: workspace.id, path, stamps }, open);
}

/** @param {Stamps | undefined} one @param {Stamps | undefined} other */
const isSame = (one, other) => one?.file === other?.file && one?.notes === other?.notes;

/** Null if the folder has none. @param {string} folder */
export async function loadFacility(folder) {
  const path = pathIn(folder, "facility.yaml");
  /** @type {Stamps[]} */
  const [stamps] = await json(post("workspace/stamps", { paths: [path] }));
  return stamps?.file ? load(path) : null;
}

/**
 * Opens reports with their folder's facility file. Saved files of other folders are closed, so that none piles up.
 * @param {string} folder
 * @param {string[]} paths
 */
export async function loadFolder(folder, paths) {
  if (!workspace.id) await askState();
  const waiting = allFiles().some((file) => storedOf(file) && !isSaved(file));
  const others = allFiles().filter((file) => isSaved(file) && folderOf(file.path) !== folder);
  closeFiles(others.filter((file) => !(waiting && isFacility(file))));
  const facility = await loadFacility(folder);
  const reports = [];
  for (const path of paths) reports.push(await load(path));
  return { facility, reports };
}

/** @param {() => Promise<unknown>} work */
export const trying = (work) =>
  work().then(
    () => notify("workspace", ""),
    (error) => notify("workspace", messageOf(error)),
  );

/** @param {string} path */
export const openReport = (path) =>
  trying(async () => {
    const [report] = (await loadFolder(folderOf(path), [path])).reports;
    if (report) select(report);
  });

/** Reads again each saved file that has changed on disk. One with unsaved changes meets its conflict when it is saved. */
export async function followDisk() {
  const files = allFiles().filter(isSaved);
  const open = files.map((file) => file.stored?.path ?? "");
  const facilities = [...new Set(open.map((path) => pathIn(folderOf(path), "facility.yaml")))].filter(
    (path) => !openAt(path),
  );
  const paths = [...open, ...facilities];
  if (!paths.length) return;
  /** @type {Stamps[]} */
  const now = await json(post("workspace/stamps", { paths }));
  for (const [at, path] of paths.entries()) {
    const file = files[at];
    if (file && !(isSaved(file) && file.stored?.path === path)) continue;
    if (now[at]?.file && !isSame(now[at], file?.stored?.stamps)) await load(path);
    else if (file && !now[at]?.file) {
      closeFiles([file]);
      notify(`gone ${path}`, `${path} was moved or removed in the workspace, and is closed here.`);
    }
  }
}
