/** @import { OpenFile } from "../types.js" */
import { showDetail } from "../detail.js";
import { byId, counted } from "../dom.js";
import { replaceText } from "../editor/documents.js";
import { closeFiles, isEdited, update } from "../files.js";
import { html, render } from "../libraries.js";
import { hasNotes } from "../notes.js";
import { isSaved, storedOf } from "../workspace/state.js";
import { downloadFile } from "./downloads.js";

/**
 * Asks before edits are thrown away, and offers them to download.
 * @param {OpenFile[]} edited
 * @param {string} action
 * @param {() => void} work
 */
function guarded(edited, action, work) {
  if (!edited.length) return work();
  const content = document.createElement("div");
  const dismiss = () => /** @type {HTMLDialogElement} */ (byId("detail")).close();
  const goOn = () => {
    dismiss();
    work();
  };
  render(
    html`<p>${edited.every(isSaved) ? "The workspace keeps the edits as a version." : "The edits are only in this browser. Download what you want to keep."}</p>
      <ul>${edited.map(
        (file) => html`<li>${file.path} <button type="button" class="small"
        aria-label="Download ${file.path}" @click=${() => downloadFile(file)}>Download</button></li>`,
      )}</ul>
      <p><button type="button" @click=${goOn}>${action}</button>
        <button type="button" @click=${dismiss}>Keep the edits</button></p>`,
    content,
  );
  showDetail(`${counted(edited.length, "file")} edited here`, content);
}

/** @param {OpenFile[]} files */
export const close = (files) =>
  guarded(
    files.filter((file) => !isSaved(file) && (isEdited(file) || hasNotes(file) || storedOf(file))),
    "Close and lose the edits",
    () => closeFiles(files),
  );

/** @param {OpenFile} file */
export const discardEdits = (file) =>
  guarded([file], "Discard the edits", () => {
    if (file.imported) update(file, { text: null, cells: {}, tables: [], edition: "", setAside: [] });
    else replaceText(file, file.original ?? "");
  });
