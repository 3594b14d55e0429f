// The Monitors screen.
/** @import { Question } from "./answer.js" */
/** @import { Source } from "./sources.js" */
import { keyOf, standing } from "../check/judging.js";
import { openSamples } from "../check/opening.js";
import { byId, prose } from "../dom.js";
import { html, nothing, render } from "../libraries.js";
import { messageOf, notify } from "../notices.js";
import { view } from "../selection.js";
import { ask, fromBase64, json, post } from "../service.js";
import { Answer } from "./answer.js";
import { lookUp } from "./lookup.js";
import { Picks } from "./picks.js";
import { queryOf, settingsOf } from "./settings.js";
import { chooseFrom, chosenSource, isOpening, sourceMenu, sourceRequest } from "./sources.js";
import { jsonFile, oversize } from "./upload.js";

const settings = settingsOf("monitor", { from: "", to: "", valid_flag: "", averages: "", absent: "", rounding: "" });
const data = new Picks("data", true);
const events = new Picks("events", false);
const answer = new Answer("Judge", "excess-emissions", () => [data, events]);

/** @param {Source | undefined} source */
function sourceKey(source) {
  const key = source && keyOf(source.file);
  return key ? `${source.key} ${key}` : null;
}

const tooLarge = () => oversize([...data.all, ...events.all].map((pick) => pick.file));

/** @param {Source | undefined} source */
function lack(source) {
  if (!source && !isOpening()) return "Choose a source, or open its facility file.";
  if (!data.all.length) return "Choose the monitor data.";
  // A day that is half typed has no value, and would otherwise pass for none.
  const boxes = [...byId("monitor").querySelectorAll("input")];
  if (boxes.some((box) => box.validity.badInput)) return "Finish the first and the last day, or clear them.";
  return (
    data.fault || events.fault || tooLarge() || (source && !sourceKey(source) ? standing(source.file).failure : "")
  );
}

/** @param {Source | undefined} source @returns {Question} */
function question(source) {
  const { values } = settings;
  const key = sourceKey(source);
  return {
    key: key && JSON.stringify([key, data.key, events.key, values]),
    lack: lack(source),
    url: (format) => `page/monitor/report?${queryOf({ ...values, valid_flag: values.valid_flag.split(","), format })}`,
    form: () => {
      const form = new FormData();
      if (source) form.append("source", jsonFile(sourceRequest(source)));
      return events.addTo(data.addTo(form));
    },
  };
}

/** Judges this file alone, for the chosen source. @param {File} file */
export function judgeData(file) {
  data.clear();
  events.clear();
  data.take([{ file }]);
  settings.set({ from: "", to: "" });
  answer.ask();
}

async function trySample() {
  try {
    /** @type {{name: string, bytes: string}[]} */
    const [sample] = await json(ask("page/monitor/samples"));
    if (!sample) throw new Error("This installation has none.");
    chooseFrom(await openSamples(sample.name.replace(/[^/]*$/, "facility.yaml")));
    judgeData(new File([fromBase64(sample.bytes)], sample.name.replace(/.*\//, "invented-")));
  } catch (error) {
    notify("sample", `The sample cannot be opened. ${messageOf(error)}`);
  }
}

/** @param {Source | undefined} source */
function needs(source) {
  if (!source) return html`<p>Choose a source to see the columns that each of its limits needs.</p>`;
  const { value, failure } = lookUp("monitor needs", sourceKey(source), async (signal) =>
    (await post("page/monitor/needs", sourceRequest(source), signal)).text(),
  );
  if (failure) return html`<p class="fault">${prose(failure)}</p>`;
  return value ? html`<div .innerHTML=${value}></div>` : html`<p>Reading the source's limits…</p>`;
}

export function showMonitors() {
  const source = chosenSource();
  const asked = question(source);
  answer.follow(asked);
  if (view.screen !== "monitor") return;
  render(
    html`<div class="sides">
      <form novalidate @submit=${answer.submitted}>
        ${sourceMenu(source)}
        ${data.view("Monitor data", "Choose data files", "CSV, xlsx, xls, CAMPD, AMPD or SMOKE. A large file may be gzipped.")}
        ${tooLarge() ? html`<p class="fault" role="alert">${tooLarge()}</p>` : nothing}
        ${events.view("Log of causes, if any", "Choose a log", "With the columns start, end and cause.")}
        <div class="fields">
          ${settings.box("from", "First day", { type: "date" })}
          ${settings.box("to", "Last day", { type: "date" })}
          ${settings.box("valid_flag", "Flags that mean valid", { example: "such as V, G" })}
        </div>
        ${settings.tick("absent", "The unit stood still in absent hours", "idle")}
        ${settings.tick("rounding", "Round each average to the limit's figures", "epa")}
        ${settings.tick("averages", "Add Method 19's averages")}
        ${answer.buttons(asked, ["PDF", "HTML", "xlsx"])}
      </form>
      <div class="guide">
        <h3>Columns that the data needs</h3>
        <div id="needs">${needs(source)}</div>
        <div class="bar"><button type="button" @click=${trySample}>Try invented data</button></div>
      </div>
    </div>
    ${answer.view(asked)}`,
    byId("monitor-body"),
  );
}
