// Whether the service has a workspace, and how an open file stands to it.
/** @import { OpenFile } from "../types.js" */
import { changed } from "../changes.js";
import { setStored } from "../files.js";
import { ask, json } from "../service.js";

/** The `drop` of each file that is in the workspace, so that those of one folder lie beside each other. */
export const STORED = 1;
export const hasWorkspace = document.getElementById("workspace") !== null;
export const workspace = { id: "", name: "", version: 0, waiting: 0, user: "" };

export async function askState() {
  /** @type {{workspace: Omit<typeof workspace, "user">, user: string}} */
  const session = await json(ask("workspace/state"));
  const now = { ...session.workspace, user: session.user };
  if (JSON.stringify({ ...workspace, ...now }) === JSON.stringify(workspace)) return;
  Object.assign(workspace, now);
  changed();
}

/**
 * A file of another workspace, which was served at this address earlier, is none of this one's.
 * @param {OpenFile | undefined} file
 */
export const storedOf = (file) =>
  hasWorkspace && file?.stored && [workspace.id, ""].includes(file.stored.workspace) ? file.stored : undefined;

/** @param {OpenFile} file */
export function isSaved(file) {
  const stored = storedOf(file);
  return Boolean(
    stored?.path && !stored.wanted && stored.revision === file.revision && stored.noted === (file.noted ?? ""),
  );
}

/**
 * Has files saved in the workspace from now on, if there is one.
 * @param {OpenFile[]} files
 */
export function adopt(files) {
  for (const file of hasWorkspace ? files : []) {
    const stamps = { file: "", notes: "" };
    setStored(file, {
      workspace: workspace.id,
      path: "",
      stamps,
      revision: "",
      noted: "",
      source: "",
      came: file.drop,
      cameIn: folderOf(file.path),
    });
  }
  return files;
}

/** @param {string} path */
export const folderOf = (path) => path.replace(/\/?[^/]*$/, "");
/** @param {string} path */
export const nameOf = (path) => path.replace(/.*\//, "");
/** @param {string} path */
export const stemOf = (path) => nameOf(path).replace(/\.\w+$/, "");
/** @param {string} folder @param {string} name */
export const pathIn = (folder, name) => (folder ? `${folder}/${name}` : name);
/** A folder's name for a facility's. @param {string} name */
export const slugOf = (name) =>
  [...name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-")].slice(0, 60).join("").replace(/^-|-$/g, "");
/** @param {Record<string, string | number | boolean>} values */
export const query = (values) =>
  new URLSearchParams(Object.entries(values).map(([name, value]) => [name, String(value)]));
