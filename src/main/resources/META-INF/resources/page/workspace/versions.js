// The kept versions of the file in hand, and its earlier signed reviews.
/** @import { OpenFile } from "../types.js" */
/** @import { Version } from "./types.js" */
import { showDetail } from "../detail.js";
import { save } from "../dom.js";
import { html, nothing, render } from "../libraries.js";
import { ask, fromBase64, json, post } from "../service.js";
import { load, trying } from "./opening.js";
import { whenSaved } from "./saving.js";
import { dismiss, inWords, signedView } from "./signing.js";
import { askStanding } from "./standing.js";
import { nameOf, query } from "./state.js";

/** @param {OpenFile} file @param {Version} version */
async function restore(file, version) {
  dismiss();
  const path = await whenSaved(file);
  await post("workspace/restore", { path, stamps: file.stored?.stamps, file: version.path, version: version.id });
  await load(path, file);
}

/** @param {Version} version */
const download = async ({ path, id }) =>
  save(await ask(`workspace/version?${query({ path, id })}`), `${id.slice(0, 6)}-${nameOf(path)}`);

/** @param {string} path */
async function downloadOriginal(path) {
  /** @type {{file: {bytes: string}}} */
  const { file } = await json(ask(`workspace/file?${query({ path })}`));
  save(new Blob([fromBase64(file.bytes)]), nameOf(path));
}

/** @param {OpenFile} file */
export async function showVersions(file) {
  const { path = "", stamps } = file.stored ?? {};
  const { versions, signed, original } = await askStanding(path);
  /** @param {Version} version */
  const row = (
    version,
  ) => html`<tr><th scope="row">${nameOf(version.path)}</th><td>${inWords(version.time)}</td><td>${version.fingerprint}</td>
    <td><button type="button" class="small" @click=${() => trying(() => download(version))}>Download</button>
      ${
        [stamps?.file, stamps?.notes].includes(version.fingerprint)
          ? "As it stands"
          : html`<button type="button" class="small" @click=${() => trying(() => restore(file, version))}>Restore</button>`
      }</td></tr>`;
  const content = document.createElement("div");
  render(
    html`${original ? html`<p>The file as it came: <button type="button" class="cite" @click=${() => trying(() => downloadOriginal(original))}>${nameOf(original)}</button></p>` : nothing}
      ${signed.map((each) => signedView(path, each))}
      ${
        versions.length
          ? html`<p>Restoring one keeps the present one too.</p><table><thead><tr><th scope="col">File</th><th scope="col">Kept</th>
              <th scope="col">Fingerprint</th><th scope="col">Do</th></tr></thead><tbody>${versions.map(row)}</tbody></table>`
          : html`<p>It has not been changed on this page, so there is no other version.</p>`
      }`,
    content,
  );
  showDetail(`Versions of ${path}`, content);
}
