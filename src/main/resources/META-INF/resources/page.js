// The sections, the rule browser, and the forms for monitors and statistics.
import { $, $$, ask, element, save, showDetail, soon, trouble } from "./tools.js";
import "./reports.js";

window.addEventListener("unhandledrejection", (event) => trouble(event.reason.message));

async function listRules() {
  const query = $("#search").value;
  const markup = await (await ask(`ui/rules?q=${encodeURIComponent(query)}`)).text();
  if (query === $("#search").value) $("#rule-list").innerHTML = markup;
}

function route() {
  const wanted = $$("nav a").some((link) => link.hash === location.hash) ? location.hash : "#check";
  for (const link of $$("nav a")) {
    $(link.hash).hidden = link.hash !== wanted;
    link.ariaCurrent = link.hash === wanted ? "page" : null;
  }
  trouble("");
  if (wanted === "#rules") listRules();
}

window.addEventListener("hashchange", route);
route();
$("#search").addEventListener("input", soon(listRules));

document.addEventListener("click", async ({ target }) => {
  const id = target.dataset.rule;
  if (!id) return;
  const rule = element("div");
  rule.innerHTML = await (await ask(`ui/rules?id=${encodeURIComponent(id)}`)).text();
  showDetail(`Rule ${id}`, rule);
});

for (const form of $$("section > form")) {
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const format = event.submitter.value;
    const query = new URLSearchParams({ format });
    const body = new FormData();
    for (const [name, value] of new FormData(form)) {
      if (value instanceof File) body.append(name, value);
      else if (value) query.append(name, value);
    }
    trouble("");
    if (format === "page") form.nextElementSibling.textContent = "";
    const response = await ask(`${form.getAttribute("action")}?${query}`, { method: "POST", body });
    if (format === "page") form.nextElementSibling.innerHTML = await response.text();
    else save(await response.blob(), `${form.parentElement.id}.${format}`);
  });
}
