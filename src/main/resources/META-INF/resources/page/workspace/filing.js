// The bar on the Check screen that says where the file in hand is saved, and settles a conflict.
/** @import { OpenFile, Stamps, Stored } from "../types.js" */
/** @import { Page, Site } from "./types.js" */
import { downloadFile } from "../check/downloads.js";
import { facilityOf, keyOf, pairingOf } from "../check/judging.js";
import { showDetail } from "../detail.js";
import { boxOf, byId, prose } from "../dom.js";
import { closeFiles, isFacility, setStored, update } from "../files.js";
import { html, nothing, render } from "../libraries.js";
import { notify } from "../notices.js";
import { selectedFile, view } from "../selection.js";
import { ask, json, post } from "../service.js";
import { load, loadFacility, openAt, trying } from "./opening.js";
import { facilityFolder, forgetFailure, needsSaving, placeOf, saveFailure, whenSaved } from "./saving.js";
import { dismiss, signedView, stateButtons } from "./signing.js";
import { standingOf } from "./standing.js";
import { adopt, askState, folderOf, pathIn, query, slugOf, stemOf, storedOf } from "./state.js";
import { sourceLink } from "./tables.js";
import { showVersions } from "./versions.js";

/** @param {string} name @param {() => Promise<unknown>} work */
const button = (name, work) => html`<button type="button" class="small" @click=${() => trying(work)}>${name}</button>`;

/** @param {OpenFile} file @param {Stored} stored @param {Partial<Stored>} change */
async function saveWith(file, stored, change) {
  setStored(file, { ...stored, ...change });
  forgetFailure(file);
}

/** @param {OpenFile} file @param {Stored} stored */
function conflictView(file, stored) {
  const path = stored.path || pathIn(facilityFolder(file, stored) ?? "", "facility.yaml");
  const theirs = async () => {
    const twin = openAt(path);
    await load(path, file);
    if (twin && twin !== file && !needsSaving(twin)) closeFiles([twin]);
    forgetFailure(file);
  };
  const mine = async () => {
    /** @type {Stamps[]} */
    const [stamps = stored.stamps] = await json(post("workspace/stamps", { paths: [path] }));
    await saveWith(file, stored, stamps.file ? { stamps } : { path: "", stamps });
  };
  return html`${button("Download mine", () => downloadFile(file))} ${button("Give up mine, and take the workspace's", theirs)}
    ${button("Save mine, and keep theirs as a version", mine)}`;
}

/** @param {OpenFile} file */
function failureView(file) {
  const [failure, stored] = [saveFailure(file), storedOf(file)];
  return failure && stored
    ? html`<div class="alert" role="alert"><p>${file.path} is not saved: ${prose(failure.message)}. Your changes are kept in this browser.</p>
        <p>${failure.conflict ? conflictView(file, stored) : button("Try again", async () => forgetFailure(file))}
          ${isFacility(file) && !stored.path ? folderBox(file, stored) : nothing}</p></div>`
    : nothing;
}

/** @param {string} label @param {string} value @param {string} action @param {(typed: string) => Promise<unknown>} work */
function askText(label, value, action, work) {
  /** @param {SubmitEvent} event */
  const submit = (event) => {
    event.preventDefault();
    const typed = boxOf(event).querySelector("input")?.value.trim() ?? "";
    trying(() => work(typed));
  };
  return html`<form class="bar" @submit=${submit}><label>${label} <input required value=${value}></label><button class="small">${action}</button></form>`;
}

/** @param {OpenFile} file @param {Stored} stored */
const folderBox = (file, stored) =>
  askText(`Folder for ${file.path}`, slugOf(file.facts?.facility ?? ""), "Save there", (folder) =>
    saveWith(file, stored, { wanted: { folder: slugOf(folder) || "facility" } }),
  );

/** @param {OpenFile} file @param {string} folder @param {string} source */
async function fileUnder(file, folder, source) {
  dismiss();
  const facility = await loadFacility(folder);
  if (facility) update(file, { choice: { facility: facility.id, source: source === file.facts?.named ? "" : source } });
}

/** @param {OpenFile} file */
async function chooseSource(file) {
  const content = document.createElement("div");
  let asked = "";
  /** @param {string} q */
  const draw = async (q) => {
    asked = q;
    /** @type {Page<Site>} */
    const { rows, total } = await json(ask(`workspace/facilities?${query({ q })}`));
    const sites = rows.filter((site) => site.hasFile);
    if (asked !== q) return;
    render(
      html`<p><input type="search" aria-label="Search the facilities" placeholder="Search"
          @input=${(/** @type {Event} */ event) => trying(() => draw(boxOf(event).value))}></p>
        <ul class="remarks">${sites.map(
          (site) => html`<li>${site.name || site.folder} <span class="hint">${site.folder}</span>
            ${site.sources.map((id) => html`${button(id, () => fileUnder(file, site.folder, id))} `)}</li>`,
        )}</ul>
        <p class="hint">${sites.length ? (total > rows.length ? "Search to find the others." : "") : "No facility fits. The Workspace screen starts a new one."}</p>`,
      content,
    );
  };
  await draw("");
  showDetail(`The source of ${file.path}`, content);
}

/** @param {OpenFile} file @param {Stored} stored */
async function renameOrRemove(file, stored) {
  const remove = async () => {
    dismiss();
    const path = await whenSaved(file);
    await post("workspace/remove", { path, stamps: file.stored?.stamps });
    closeFiles([file]);
    notify(
      "removed",
      `${path} is out of the workspace. A copy is kept in ${pathIn(folderOf(path), ".stackcheck/versions")}.`,
    );
    await askState();
  };
  const rename = async (/** @type {string} */ stem) => {
    dismiss();
    await saveWith(file, file.stored ?? stored, { wanted: { stem } });
  };
  const content = document.createElement("div");
  render(
    html`${askText("Name", stemOf(stored.path), "Rename", rename)}<p>${button("Remove from the workspace", remove)}</p>`,
    content,
  );
  showDetail(stored.path, content);
}

/** The page must not show a verdict as the workspace's that rests on a facility file from elsewhere. @param {OpenFile} file @param {Stored} stored */
function strayView(file, stored) {
  const facility = facilityOf(file);
  if (
    !facility ||
    needsSaving(file) ||
    needsSaving(facility) ||
    !keyOf(file) ||
    pairingOf(file)?.question ||
    placeOf(file, stored)?.beside
  )
    return nothing;
  const there = storedOf(facility)?.path;
  return html`<p class="alert">Here it is judged with ${facility.path}, which is not beside it in the workspace.
    ${there ? button(`File it under ${folderOf(there)}`, () => fileUnder(file, folderOf(there), pairingOf(file)?.source ?? "")) : nothing}</p>`;
}

/** @param {OpenFile} file */
function filingView(file) {
  const stored = storedOf(file);
  if (!stored)
    return html`<div><p>This file is not in the workspace. ${button("Save it there", async () => adopt([file, facilityOf(file)].filter((each) => each !== undefined).filter((each) => !storedOf(each))))}</p></div>`;
  const known = standingOf(file);
  const signed = known?.state === "SIGNED" ? known.signed[0] : undefined;
  const facility = isFacility(file) ? file : facilityOf(file);
  const both = [...new Set([file, facility])].filter((each) => each !== undefined);
  const ofFacility = storedOf(facility);
  const source = isFacility(file) || !stored.path ? "" : placeOf(file, stored)?.source;
  return html`<div><div class="bar">
      <span class="saving" role="status">${both.some(saveFailure) ? "Not saved." : both.some(needsSaving) ? "Not saved yet…" : `Saved as ${stored.path}.`}</span>
      ${source ? sourceLink(folderOf(stored.path), source, "The source's history") : nothing}
      ${stored.path ? button("Versions", () => showVersions(file)) : nothing}
      ${
        isFacility(file) || !stored.path
          ? nothing
          : html`${signed ? nothing : html`${button("File under a source", () => chooseSource(file))} ${button("Rename or remove", () => renameOrRemove(file, stored))}`}
            ${stateButtons(file, known)}`
      }
    </div>
    ${facility && ofFacility && facilityFolder(facility, ofFacility) === null ? folderBox(facility, ofFacility) : nothing}
    ${both.map(failureView)} ${isFacility(file) ? nothing : strayView(file, stored)}
    ${
      signed
        ? html`${signedView(stored.path, signed)} ${known?.cautions.map((caution) => html`<p class="alert">${caution}</p>`)}
          <p class="hint">Below is today's check of the files as they stand. Reopen the review to change them.</p>`
        : nothing
    }</div>`;
}

export function showFiling() {
  const file = view.screen === "check" ? selectedFile() : undefined;
  render(file ? filingView(file) : nothing, byId("filing"));
}
