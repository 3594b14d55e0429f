// Lists the kept layouts, and takes in one that was dropped.
/** @import { Layout } from "../layouts.js" */
/** @import { OpenFile } from "../types.js" */
import { showDetail } from "../detail.js";
import { byId, counted, prose, save } from "../dom.js";
import { allLayouts, freeFile, removeLayout, saveLayout } from "../layouts.js";
import { html, nothing, render } from "../libraries.js";
import { messageOf, notify } from "../notices.js";

const dismiss = () => /** @type {HTMLDialogElement} */ (byId("detail")).close();
/** @param {Layout} layout */
const download = (layout) => save(new Blob([layout.text]), layout.file);
/**
 * What was typed and not saved, so that closing the dialog loses nothing.
 * @type {Map<string, string>}
 */
const typed = new Map();

/** @param {OpenFile} file */
export async function takeLayout(file) {
  const text = new TextDecoder().decode(file.bytes);
  const stem = file.path.replace(/.*\//, "").replace(/\.ya?ml$/i, "");
  const layout = allLayouts().find((each) => each.text === text) ?? { file: freeFile(stem), text };
  try {
    await saveLayout(layout);
    notify(`layout ${layout.file}`, `${layout.file} is kept as a layout, and is used for its firm's sheets and PDFs.`);
  } catch (error) {
    notify(`layout ${layout.file}`, `The layout was not taken. ${messageOf(error)}`);
  }
}

/** @param {Layout} layout */
function edit(layout) {
  const content = document.createElement("div");
  const text = () => typed.get(layout.file) ?? layout.text;
  /** @param {string} fault */
  const draw = (fault) =>
    render(
      html`<textarea class="layout-text" aria-label="The layout's YAML" spellcheck="false" rows="18" .value=${text()}
          @input=${(/** @type {Event} */ event) => typed.set(layout.file, /** @type {HTMLTextAreaElement} */ (event.target).value)}></textarea>
        <p class="fault" role="alert">${prose(fault)}</p>
        <p><button type="button" @click=${keep}>Save</button>
          <button type="button" @click=${() => download({ file: layout.file, text: text() })}>Download</button>
          <button type="button" @click=${remove}>Download and remove</button></p>`,
      content,
    );
  const keep = () =>
    saveLayout({ file: layout.file, text: text() }).then(
      () => {
        typed.delete(layout.file);
        dismiss();
      },
      (error) => draw(messageOf(error)),
    );
  const remove = () => {
    download({ file: layout.file, text: text() });
    typed.delete(layout.file);
    removeLayout(layout);
    dismiss();
  };
  draw("");
  showDetail(layout.file, content);
}

export function showLayouts() {
  const all = allLayouts();
  render(
    all.length
      ? html`<details><summary>${counted(all.length, "layout")} kept in this browser</summary><ul>${all.map(
          (layout) => html`<li>${layout.file}
            <button type="button" class="small" aria-label="Edit ${layout.file}" @click=${() => edit(layout)}>Edit</button>
            <button type="button" class="small" aria-label="Download ${layout.file}" @click=${() => download(layout)}>Download</button></li>`,
        )}</ul></details>`
      : nothing,
    byId("layouts"),
  );
}
