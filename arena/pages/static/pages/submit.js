// Submits without leaving the task's page, so that a refusal keeps the chosen files too.

import { newKey, request, showProblem, whileBusy } from "./site.js";

const form = document.getElementById("delivery");

function checkSize() {
  const files = [...form.elements.files.files];
  const { mostBytes, mostFiles } = form.dataset;
  if (files.length > mostFiles) throw new Error(`Choose at most ${mostFiles} files, or send one zip.`);
  if (files.reduce((sum, file) => sum + file.size, 0) > mostBytes) {
    throw new Error(`That is over ${mostBytes / 2 ** 20} MB. Leave out build output and dependencies.`);
  }
}

async function send() {
  const notice = form.querySelector("[role=alert]");
  showProblem(notice, null);
  try {
    checkSize();
    await request(form.action, { method: "POST", body: new FormData(form) });
  } catch (error) {
    showProblem(notice, error);
    return;
  }
  form.elements.files.value = "";
  document.getElementById("entries").refresh();
}

// Sending the same work again, after a lost answer or a double click, spends no second slot.
form?.addEventListener("input", () => (form.elements.key.value = newKey()));
form?.addEventListener("submit", (event) => {
  event.preventDefault();
  whileBusy(form.querySelector("button"), "Sending…", send);
});
