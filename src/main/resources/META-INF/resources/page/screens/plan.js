// The Plan screen. The service draws its boxes, from the list that also makes the command's options.
import { boxOf, byId } from "../dom.js";
import { html, render } from "../libraries.js";
import { view } from "../selection.js";
import { rules } from "../status.js";
import { Answer } from "./answer.js";
import { queryOf, settingsOf } from "./settings.js";

const UNITS = [
  ["", "Those of the inputs"],
  ["english", "English"],
  ["metric", "Metric"],
];
const SAMPLE = {
  diameter: "72 in",
  after: "40 ft",
  before: "15 ft",
  port_depth: "6 in",
  velocity_head: "0.64 inH2O",
  stack_temperature: "300 °F",
  moisture: "10 %",
  o2: "7 %",
  co2: "12 %",
  barometric_pressure: "29.5 inHg",
  static_pressure: "-0.5 inH2O",
  meter_temperature: "80 °F",
  delta_h_at: "1.80 inH2O",
  limit: "0.030 lb/MMBtu",
  detection_limit: "3 mg",
  fuel: "bituminous",
  subpart: "Db",
};

const form = byId("plan-form");
const boxes = [...form.querySelectorAll("input")];
/** @type {Record<string, string>} */
const EMPTY = { ...Object.fromEntries(boxes.map((box) => [box.name, ""])), velocity_only: "", units: "" };
const settings = settingsOf("plan", EMPTY);
const answer = new Answer("Plan it", "plan", () => []);
answer.ready = "The plan is ready.";

for (const box of boxes) box.addEventListener("input", (event) => settings.set({ [box.name]: boxOf(event).value }));
form.addEventListener("submit", answer.submitted);
// The sample would replace what was typed, so it is offered only while the boxes are empty.
byId("plan-sample").addEventListener("click", () => {
  settings.set(SAMPLE);
  answer.ask();
});

export function showPlan() {
  const query = Object.fromEntries(Object.keys(EMPTY).map((name) => [name, settings.values[name] ?? ""]));
  const asked = {
    key: rules.fingerprint ? JSON.stringify([rules.fingerprint, query]) : null,
    lack: "",
    url: (/** @type {string} */ format) => `page/plan?${queryOf({ ...query, format })}`,
    form: () => new FormData(),
  };
  answer.follow(asked);
  if (view.screen !== "plan") return;
  for (const box of boxes) if (box.value !== query[box.name]) box.value = query[box.name] ?? "";
  byId("plan-sample").hidden = boxes.some((box) => box.value);
  render(
    html`<div class="fields">${settings.menu("units", "Units of the answer", UNITS)}</div>
      ${settings.tick("velocity_only", "Velocity traverse only")}
      ${answer.buttons(asked, ["JSON"])}
      <button type="button" class="small" @click=${() => settings.set(EMPTY)}>Empty the boxes</button>`,
    byId("plan-actions"),
  );
  render(answer.view(asked), byId("plan-answer"));
}
