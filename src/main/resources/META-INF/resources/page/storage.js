// Keeps the open files in the browser's IndexedDB, and tells the page's other tabs of each change.
/** @import { OpenFile } from "./types.js" */
import { byId } from "./dom.js";
import { messageOf, notify } from "./notices.js";
import { recall, remember } from "./preferences.js";

const FORMAT = 1;
// The bytes lie apart, so that a keystroke does not write them again.
const STORES = ["files", "bytes"];
const tabs = new BroadcastChannel("stackcheck");
/** @type {IDBDatabase | undefined} */
let database;
/**
 * The writes under way.
 * @type {Set<{files: OpenFile[], fresh: boolean}>}
 */
const writing = new Set();
/**
 * The files whose last write failed.
 * @type {Set<string>}
 */
const unsaved = new Set();

/**
 * Sorts after that of any earlier state of the file.
 * @param {OpenFile} file
 */
export const stampOf = ({ revision, noted = "", stored }) => [revision, noted, stored?.token ?? ""].sort().at(-1) ?? "";

/** @template T @param {IDBRequest<T>} request @returns {Promise<T>} */
const result = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** @param {unknown} [error] why the last write failed; none if it worked */
function tell(error) {
  const failing = !database || unsaved.size > 0;
  byId("kept").hidden = failing;
  if (!failing) notify("storage", "");
  else if (error) {
    notify(
      "storage",
      `This browser cannot keep your work (${messageOf(error)}). Download what you edit before you leave the page.`,
      true,
    );
  }
}

/** @param {string[]} [ids] all files if none @returns {Promise<OpenFile[]>} */
async function read(ids) {
  if (!database) return [];
  const transaction = database.transaction(STORES);
  const files = transaction.objectStore("files");
  /** @type {(OpenFile | undefined)[]} */
  const found = await (ids ? Promise.all(ids.map((id) => result(files.get(id)))) : result(files.getAll()));
  return Promise.all(
    found
      .filter((file) => file !== undefined)
      .map(async (file) => ({ ...file, bytes: await result(transaction.objectStore("bytes").get(file.id)) })),
  );
}

/**
 * The files that were open when the page was last left.
 * @param {(ids: string[], files: OpenFile[]) => void} elsewhere is told what another tab changed; an id with no file was closed
 */
export async function restore(elsewhere) {
  tabs.onmessage = async ({ data: ids }) => elsewhere(ids, await read(ids));
  try {
    const opening = indexedDB.open("stackcheck", FORMAT);
    opening.onupgradeneeded = () => STORES.map((name) => opening.result.createObjectStore(name));
    database = await result(opening);
    const files = await read();
    for (const last of recall("unwritten", { files: /** @type {OpenFile[]} */ ([]) }).files) {
      const file = files.find((each) => each.id === last.id && stampOf(each) < stampOf(last));
      if (file) keep([Object.assign(file, last)], false);
    }
    remember("unwritten", {});
    return files;
  } catch (error) {
    tell(error);
    return [];
  }
}

/**
 * @param {OpenFile[]} files
 * @param {boolean} fresh
 * @param {(file: OpenFile, records: IDBObjectStore, bytes: IDBObjectStore) => void} write
 */
function transact(files, fresh, write) {
  const job = { files, fresh };
  const ids = files.map((file) => file.id);
  /** @param {unknown} error */
  const failed = (error) => {
    for (const id of ids) unsaved.add(id);
    tell(error ?? "the write was refused");
  };
  try {
    if (!database) throw new Error("its storage is off");
    const transaction = database.transaction(STORES, "readwrite");
    for (const file of files) write(file, transaction.objectStore("files"), transaction.objectStore("bytes"));
    writing.add(job);
    transaction.oncomplete = () => {
      writing.delete(job);
      for (const id of ids) unsaved.delete(id);
      tell();
      tabs.postMessage(ids);
    };
    transaction.onabort = () => {
      writing.delete(job);
      failed(transaction.error);
    };
    transaction.commit();
  } catch (error) {
    failed(error);
  }
}

/** @param {OpenFile[]} files @param {boolean} fresh true for files that have never been kept */
export function keep(files, fresh) {
  transact(files, fresh, ({ bytes, ...record }, records, contents) => {
    records.put(record, record.id);
    if (fresh || unsaved.has(record.id)) contents.put(bytes, record.id);
  });
}

/** @param {OpenFile[]} files */
export function forget(files) {
  transact(files, false, (file, records, contents) => {
    records.delete(file.id);
    contents.delete(file.id);
  });
}

addEventListener("beforeunload", (event) => {
  if (unsaved.size > 0 || [...writing].some((job) => job.fresh)) event.preventDefault();
});

// A browser may drop a write that is under way when the page is left, as on a reload straight after a keystroke.
addEventListener("pagehide", () => {
  const files = [...new Set([...writing].flatMap((job) => job.files))].map(({ bytes: _, ...record }) => record);
  if (files.length) remember("unwritten", { files });
});
