// What the workspace knows of the file in hand: its signed reviews and its kept versions.
/** @import { OpenFile } from "../types.js" */
/** @import { Standing } from "./types.js" */
import { save } from "../dom.js";
import { lookUp } from "../screens/lookup.js";
import { ask, json } from "../service.js";
import { rules } from "../status.js";
import { nameOf, query, stemOf, storedOf, workspace } from "./state.js";

/** @type {{path: string, value: Standing} | undefined} */
let last;

/** @param {string} path @returns {Promise<Standing>} */
export const askStanding = (path) => json(ask(`workspace/standing?${query({ path })}`));

/** The last that is known, so that the bar keeps still while it is asked again. @param {OpenFile} file */
export function standingOf(file) {
  const stored = storedOf(file);
  if (!stored?.path) return undefined;
  const { path } = stored;
  const key = JSON.stringify([path, stored.stamps, rules.fingerprint, workspace.waiting ? 0 : workspace.version]);
  const { value } = lookUp("standing", key, () => askStanding(path));
  if (value) last = { path, value };
  return last?.path === path ? last.value : undefined;
}

/** @param {string} path @param {string} id @param {string} file */
export async function downloadSigned(path, id, file) {
  save(await ask(`workspace/signed?${query({ path, id, file })}`), `${stemOf(path)}-signed-${nameOf(file)}`);
}
