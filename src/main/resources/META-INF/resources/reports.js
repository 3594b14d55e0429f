// The reports in hand: the inbox, the findings and the editor. They live in this page and nowhere else.
import { $, $$, ask, base64, element, save, showDetail, soon, trouble } from "./tools.js";

const SIGNS = { FAIL: "✗", ERROR: "✗", INCONCLUSIVE: "?", PASS: "✓", "NOT APPLICABLE": "–" };
const reports = [];
let current = null;
let order = { by: "margin", sign: 1 };
let queue = Promise.resolve();

// One request at a time, so that each edit starts from the result of the one before.
function inTurn(work) {
  queue = queue.then(work).catch((error) => trouble(error.message));
}

async function post(url, report, edits = {}) {
  const body = {
    report: { name: report.name, content: report.text === undefined ? report.content : await base64(new Blob([report.text])) },
    source: report.source,
    unrounded: $("#unrounded").checked,
    strict: $("#strict").checked,
    edits,
  };
  return ask(url, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) });
}

async function check(report, edits = {}) {
  const sent = report.text;
  const view = await (await post("ui/check", report, edits)).json();
  if (report.text !== sent) return; // typed over since; a newer check is on its way
  report.view = view;
  if (Object.keys(edits).length && view.rewritten) Object.assign(report, { text: view.yaml, source: null });
  trouble(view.ruleErrors.length ? `An edit of the rules is broken, so the last good ones are in use. ${view.ruleErrors.join(" ")}` : "");
  if (report === current) show();
  list();
}

function open(files) {
  const folder = (name) => name.replace(/[^/]*$/, "");
  const isFacility = (file) => /(^|\/)facility\.yaml$/.test(file.name);
  const added = files.filter((file) => !isFacility(file)).map((file) => ({
    ...file,
    source: files.find((other) => isFacility(other) && folder(other.name) === folder(file.name)),
  }));
  if (!added.length) return trouble("A facility.yaml goes with its reports. Choose them together.");
  for (const report of added) {
    const same = reports.findIndex((other) => other.name === report.name && other.text === undefined);
    reports.splice(same < 0 ? reports.length : same, 1, report);
    inTurn(() => check(report));
  }
  inTurn(() => select(sorted().find((report) => added.includes(report))));
}

function sorted() {
  const keys = {
    name: (report) => report.name,
    who: (report) => report.view.who,
    verdict: (report) => Object.keys(SIGNS).indexOf(report.view.verdict),
    margin: (report) => Math.abs(report.view.margin ?? Infinity),
  };
  const key = keys[order.by];
  return reports.filter((report) => report.view).sort((a, b) => order.sign * (key(a) < key(b) ? -1 : key(a) > key(b) ? 1 : 0));
}

function list() {
  $("#inbox").hidden = reports.length < 2;
  for (const button of $$("[data-sort]")) {
    button.parentElement.ariaSort = button.dataset.sort !== order.by ? null : order.sign > 0 ? "ascending" : "descending";
  }
  $("#inbox tbody").replaceChildren(...sorted().map((report) => {
    const { verdict, who, closest } = report.view;
    const row = element("tr");
    const button = element("button", report.name, "cite");
    button.addEventListener("click", () => {
      select(report);
      $("#inbox [aria-current] button").focus();
    });
    row.ariaCurrent = report === current ? "true" : null;
    row.append(element("td"), element("td", who), element("td"), element("td", closest));
    row.cells[0].append(button);
    row.cells[2].append(element("span", `${SIGNS[verdict]} ${verdict}`, `status ${verdict.toLowerCase()}`));
    return row;
  }));
}

function select(report) {
  if (!report) return;
  current = report;
  $("#findings").replaceChildren();
  show();
  list();
}

function show() {
  const { view, name, text } = current;
  const limits = new Map($$("[data-standard]").map((each) => [each.dataset.standard, each.dataset.limit]));
  const unfolded = $$("#findings details[open]").map((each) => each.dataset.keep);
  const focused = document.activeElement;
  const pane = focused.closest("#form") ?? $("#findings");
  const typing = focused.tagName === "INPUT" && focused.value !== focused.defaultValue && !focused.dataset.sent;
  $("#report").hidden = false;
  $("#name").textContent = view.who ? `${view.who} (${name})` : name;
  $("#findings").innerHTML = view.findings;
  if (view.form) $("#form").innerHTML = view.form;
  if (view.edition) $("#edition").value = view.edition;
  const yaml = text ?? view.yaml ?? "";
  if ($("#yaml").value !== yaml) $("#yaml").value = yaml;
  $("#yaml").disabled = text === undefined && view.yaml === null;
  $("#announcement").textContent = view.verdict;
  $$("#findings details").forEach((each) => (each.open = unfolded.includes(each.dataset.keep)));
  for (const standard of $$("[data-standard]")) {
    const { limit } = standard.dataset;
    const was = limits.get(standard.dataset.standard);
    if (was !== undefined && was !== limit) $("h3", standard).append(" ", element("span", `limit ${was || "none"} → ${limit || "none"}`, "moved"));
  }
  markFaults();
  const again = focused.dataset.path && $$("[data-path]", pane).find((each) => each.dataset.path === focused.dataset.path);
  if (again) {
    if (typing) again.value = focused.value;
    again.focus();
  }
}

function markFaults() {
  const faults = $$("#findings [data-line]");
  const bad = new Set(faults.map((fault) => Number(fault.dataset.line)));
  $("#lines").replaceChildren(...$("#yaml").value.split("\n").map((_, i) => element("div", i + 1, bad.has(i + 1) ? "bad" : "")));
  for (const fault of faults) {
    const box = $$("#form [data-path]").find((each) => `${fault.dataset.fault}.`.startsWith(`${each.dataset.path}.`));
    if (box) {
      box.ariaInvalid = "true";
      box.after(element("p", fault.parentElement.textContent.replace(/^.*?: /, ""), "fault"));
    }
  }
}

function showPane(name) {
  for (const button of $$("[data-pane]")) {
    button.ariaPressed = String(button.dataset.pane === name);
    $(`#${button.dataset.pane}`).hidden = button.dataset.pane !== name;
  }
}

function goToLine(number) {
  showPane("text");
  const lines = $("#yaml").value.split("\n");
  const start = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
  $("#yaml").focus();
  $("#yaml").setSelectionRange(start, start + (lines[number - 1] ?? "").length);
  $("#yaml").scrollTop = Math.max(0, (number - 4) * $("#lines div").offsetHeight);
}

// A step's calculation, with each of its inputs ready to unfold in turn.
function unfold(step) {
  const inputs = step.dataset.inputs.split(" ").map((id) => $(`template[data-step="${id}"]`)).filter(Boolean);
  return [step.content.cloneNode(true), ...inputs.map((input) => {
    const details = element("details");
    details.append(element("summary", input.dataset.title));
    details.addEventListener("toggle", () => details.append(...unfold(input)), { once: true });
    return details;
  })];
}

function edit(edits) {
  const report = current;
  inTurn(() => check(report, edits));
}

const stem = () => current.name.replace(/.*\//, "").replace(/\.\w+$/, "");
const checkSoon = soon(() => edit({}));

$("#check").addEventListener("click", ({ target: { dataset } }) => {
  if (dataset.sort) {
    order = { by: dataset.sort, sign: order.by === dataset.sort ? -order.sign : 1 };
    list();
  } else if (dataset.pane) {
    showPane(dataset.pane);
  } else if (dataset.line) {
    goToLine(Number(dataset.line));
  } else if (dataset.calculation) {
    const step = $(`template[data-step="${dataset.calculation}"]`);
    if (step) showDetail(step.dataset.title, ...unfold(step));
  } else if (dataset.export) {
    inTurn(async () => save(await (await post(`ui/export?format=${dataset.export}`, current)).blob(), `${stem()}-review.${dataset.export}`));
  }
});

$("#report").addEventListener("change", ({ target }) => {
  if (target.dataset.path) {
    target.dataset.sent = "yes";
    edit({ [target.dataset.path]: target.value });
  } else if (target.dataset.add && target.value) {
    edit(Object.fromEntries(target.dataset.add.split(" ").map((path) => [`${path}.${target.value}`, ""])));
  } else if (target.id === "edition") {
    edit({ edition: target.value });
  } else if (target.type === "checkbox") {
    reports.forEach((report) => inTurn(() => check(report)));
  }
});

$("#yaml").addEventListener("input", () => {
  Object.assign(current, { text: $("#yaml").value, source: null });
  checkSoon();
});
$("#yaml").addEventListener("scroll", () => ($("#lines").scrollTop = $("#yaml").scrollTop));
$("#download").addEventListener("click", () => inTurn(() => save(new Blob([$("#yaml").value], { type: "application/yaml" }), `${stem()}.yaml`)));

async function take(files) {
  open(await Promise.all([...files].map(async (file) => ({ name: file.name, content: await base64(file) }))));
}

$("#files").addEventListener("change", ({ target }) => take(target.files).then(() => (target.value = "")));
for (const name of ["dragover", "dragleave", "drop"]) {
  window.addEventListener(name, (event) => {
    if ($("#check").hidden) return;
    event.preventDefault();
    $("#drop").classList.toggle("over", name === "dragover");
    if (name === "drop") take(event.dataTransfer.files);
  });
}

ask("ui/samples").then((response) => response.json()).then((samples) => {
  const isFacility = (sample) => sample.name.endsWith("facility.yaml");
  $("#samples").append(...samples.filter((sample) => !isFacility(sample)).map((sample) => element("option", sample.name)));
  $("#samples").addEventListener("change", ({ target: { value } }) => {
    if (value) open(samples.filter((sample) => value === "all" || sample.name === value || isFacility(sample)));
  });
});
