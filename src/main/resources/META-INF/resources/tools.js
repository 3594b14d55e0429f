// What the page's parts share. Markup comes only from the server, which escapes users' text; here text is set as text.
export const $ = (selector, within = document) => within.querySelector(selector);
export const $$ = (selector, within = document) => [...within.querySelectorAll(selector)];

export function element(tag, text = "", className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

export function trouble(message) {
  $("#trouble").textContent = message;
}

// Throws an Error whose message is fit to show.
export async function ask(url, options) {
  const response = await fetch(url, options).catch(() => {
    throw new Error("The service cannot be reached. Is it still running?");
  });
  if (!response.ok) {
    const answer = await response.json().catch(() => ({ errors: [{ file: "service", message: `It answered ${response.status}.` }] }));
    throw new Error(answer.errors.map((e) => `${e.file}${e.line > 1 ? `, ${e.cell ?? "line " + e.line}` : ""}: ${e.message}`).join(" "));
  }
  return response;
}

export function save(blob, name) {
  const link = Object.assign(element("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

export function soon(work, wait = 250) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(work, wait);
  };
}

export function base64(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(",")[1] ?? "");
    reader.onerror = () => reject(new Error(`${blob.name} cannot be read.`));
    reader.readAsDataURL(blob);
  });
}

export function showDetail(title, ...content) {
  $("#detail-title").textContent = title;
  $("#detail-body").replaceChildren(...content);
  if (!$("#detail").open) $("#detail").showModal();
}
