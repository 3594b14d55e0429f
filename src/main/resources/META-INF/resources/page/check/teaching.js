// The labels of a sheet that were not understood, with boxes to say what each means. The answers become a layout.
/** @import { Data, Edit, OpenFile, UnknownLabel, UnknownLabels } from "../types.js" */
import { changed } from "../changes.js";
import { boxOf, prose } from "../dom.js";
import { goToPlace } from "../editor/places.js";
import { isAsImported } from "../files.js";
import { levelNamed } from "../form/fields.js";
import { allLayouts, freeFile, saveLayout } from "../layouts.js";
import { html, keyed, live, nothing, repeat } from "../libraries.js";
import { messageOf } from "../notices.js";
import { recall, remember } from "../preferences.js";
import { applyEdits } from "../yaml/edit.js";
import { dataAt, listIn, parse } from "../yaml/tree.js";
import { lastAnswer } from "./judging.js";

const ASIDE = "set aside";
/** @type {Record<string, string>} */
const MEANINGS = {
  result: "A pollutant's result (the unit says which)",
  limit: "A permit limit",
  run: "The heading of a run",
  average: "The heading of the runs' average",
  title: "A title over a pollutant's lines",
  [ASIDE]: "Set aside: it bears on no limit",
};

/** @typedef {{field: string, unit: string, pollutant: string}} Choice */
/** @typedef {{firm?: string, labels: Record<string, Choice>}} Draft */

/** The answers that are not in a layout yet, by file. */
const drafts = recall("teaching", /** @type {Record<string, Draft>} */ ({}));
const refused = { fileId: "", why: "" };

/** @param {OpenFile} file */
const draftOf = (file) => drafts[file.id] ?? { labels: {} };

/** @param {OpenFile} file @param {Draft} [draft] */
function keep(file, draft) {
  if (draft) drafts[file.id] = draft;
  else delete drafts[file.id];
  remember("teaching", drafts);
  refused.why = "";
  changed();
}

/** @param {OpenFile} file @param {UnknownLabel} item @returns {Choice} */
const choiceOf = (file, item) =>
  new Map(Object.entries(draftOf(file).labels)).get(item.label) ?? {
    field: "",
    unit: item.unit,
    pollutant: item.pollutant,
  };

const runFields = () => levelNamed("run").fields.filter((field) => field.own && !field.inside);
/** @param {string} key */
const nameOf = (key) => MEANINGS[key] ?? `${runFields().find((field) => field.key === key)?.says ?? key} (${key})`;
/** @param {string} key */
const takesUnit = (key) =>
  ["result", "limit"].includes(key) || runFields().some((field) => field.key === key && field.units.length > 0);
/** @param {string} key */
const takesPollutant = (key) =>
  ["result", "limit", "title"].includes(key) || runFields().some((field) => field.key === key && field.perAnalyte);

/** @param {OpenFile} file @param {UnknownLabel} item */
function row(file, item) {
  const choice = choiceOf(file, item);
  /** @param {keyof Choice} key */
  const set = (key) => (/** @type {Event} */ event) =>
    keep(file, {
      ...draftOf(file),
      labels: { ...draftOf(file).labels, [item.label]: { ...choice, [key]: boxOf(event).value } },
    });
  /** @param {string} key */
  const option = (key) => html`<option value=${key} .selected=${live(key === choice.field)}>${nameOf(key)}</option>`;
  const others = [...Object.keys(MEANINGS), ...runFields().map((field) => field.key)].filter(
    (key) => key !== ASIDE && !item.likely.includes(key),
  );
  const pollutants = levelNamed("test").fields.find((field) => field.key === "pollutant")?.choices ?? [];
  const go = () =>
    goToPlace({ file: file.path, line: Number(/\d+$/.exec(item.cell)?.[0]), column: 1, cell: item.cell });
  return html`<li><div><button type="button" class="cite" @click=${go}>${item.label}</button>
      <span class="hint">${item.values.join(" · ")}</span></div>
    <div class="bar"><select aria-label="What ${item.label} is" @change=${set("field")}>
        <option value="" .selected=${live(choice.field === "")}>Choose…</option>${option(ASIDE)}
        ${item.likely.length ? html`<optgroup label="Likely">${item.likely.map(option)}</optgroup>` : nothing}
        <optgroup label="Others">${others.map(option)}</optgroup></select>
      ${takesUnit(choice.field) ? html`<label>in <input type="text" size="12" aria-label="Unit of ${item.label}" .value=${live(choice.unit)} @input=${set("unit")}></label>` : nothing}
      ${
        takesPollutant(choice.field)
          ? html`<select aria-label="Pollutant of ${item.label}" @change=${set("pollutant")}>${["", ...pollutants].map(
              (each) =>
                html`<option value=${each} .selected=${live(each === choice.pollutant)}>${each || "of its table's pollutant"}</option>`,
            )}</select>`
          : nothing
      }</div></li>`;
}

/** @param {string} label @param {Choice} choice @returns {Data} */
const entry = (label, { field, unit, pollutant }) =>
  new Map(
    Object.entries({
      label,
      field,
      unit: takesUnit(field) ? unit.trim() : "",
      pollutant: takesPollutant(field) ? pollutant : "",
    }).filter(([, value]) => value),
  );

/** Adds the answers to the layout that is for this report, or to a new one. @param {OpenFile} file @param {UnknownLabels} unknown */
async function teach(file, unknown) {
  const firm = (draftOf(file).firm ?? unknown.firm).trim();
  const name = firm || "All reports";
  const stem = name
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 40);
  const earlier = allLayouts().find((each) => each.file === unknown.layouts[0]);
  const start = () =>
    applyEdits("layout:\nformat: 1\n", [
      { path: ["layout"], value: name },
      { path: ["firm"], value: firm },
    ]);
  try {
    const layout = earlier ?? { file: freeFile(`${stem}-layout`), text: start() };
    const answers = unknown.labels
      .map((item) => ({ label: item.label, choice: choiceOf(file, item) }))
      .filter(({ choice }) => choice.field);
    const { data } = parse(layout.text);
    const isNew = (/** @type {Data} */ each) =>
      !answers.some(({ label }) => label === (dataAt(each, ["label"]) ?? each));
    /** @param {string} key @param {Data[]} more @returns {Edit[]} */
    const added = (key, more) => {
      const all = listIn(dataAt(data, [key]) ?? "");
      const kept = all.filter(isNew);
      return more.length || kept.length < all.length ? [{ path: [key], value: [...kept, ...more] }] : [];
    };
    const text = applyEdits(layout.text, [
      ...added(
        "labels",
        answers.filter(({ choice }) => choice.field !== ASIDE).map(({ label, choice }) => entry(label, choice)),
      ),
      ...added(
        "set_aside",
        answers.filter(({ choice }) => choice.field === ASIDE).map(({ label }) => label),
      ),
    ]);
    await saveLayout({ file: layout.file, text });
    keep(file);
  } catch (error) {
    Object.assign(refused, { fileId: file.id, why: messageOf(error).replace(/\S+\.yaml(, line \d+)?: /g, "") });
    changed();
  }
}

/** @param {OpenFile} file */
export function teaching(file) {
  const unknown = isAsImported(file) ? lastAnswer(file)?.original?.unknown : undefined;
  if (!unknown?.labels.length) return nothing;
  const answered = unknown.labels.some((item) => choiceOf(file, item).field);
  return keyed(
    file.id,
    html`<h3>Labels that were not understood</h3>
      <p class="hint">Say once what each means. The answers are kept as a layout for this firm's later reports.</p>
      <ul>${repeat(
        unknown.labels,
        (item) => item.label,
        (item) => row(file, item),
      )}</ul>
      <div class="bar">${
        unknown.layouts.length
          ? html`<span>They are added to ${unknown.layouts[0]}.</span>`
          : html`<label>For reports that have the text <input type="text" size="30" placeholder="(every report)"
              .value=${live(draftOf(file).firm ?? unknown.firm)}
              @input=${(/** @type {Event} */ event) => keep(file, { ...draftOf(file), firm: boxOf(event).value })}></label>`
      }
        <button type="button" ?disabled=${!answered} @click=${() => teach(file, unknown)}>Save the layout</button></div>
      <p class="fault" role="alert">${refused.fileId === file.id ? prose(refused.why) : nothing}</p>`,
  );
}
