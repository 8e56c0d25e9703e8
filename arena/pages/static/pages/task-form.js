// The task form: adding and removing in place, the weights' sum, and a deadline in local time.

import { rendered } from "./site.js";

const form = document.getElementById("task-form");
const { deadline, utc_offset: offset } = form.elements;
const offsetAt = (moment) => -moment.getTimezoneOffset();
let changing = false;

function showDeadlineLocally() {
  const moment = new Date(Date.parse(`${deadline.value}Z`) - offset.value * 60000);
  if (!isNaN(moment)) {
    offset.value = offsetAt(moment);
    deadline.value = new Date(+moment + offset.value * 60000).toISOString().slice(0, 16);
  }
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const hint = document.querySelector("#deadline-note.hint");
  if (hint) hint.textContent = `In your time zone, ${zone}. Leave it empty for none.`;
}

function showWeights() {
  const output = document.getElementById("weights");
  if (!output) return;
  const weights = [...form.querySelectorAll(".key-weight input")].map((input) => Number(input.value) || 0);
  const sum = Number(weights.reduce((a, b) => a + b, 0).toFixed(6));
  output.hidden = false;
  output.textContent = `Weights: ${sum} of 100`;
  output.className = `tag state-${sum === 100 ? "completed" : "retrying"}`;
}

async function changeLists(button) {
  const body = new URLSearchParams(new FormData(form, button));
  const lists = document.getElementById("lists");
  // What is typed while the server answers would be overwritten.
  changing = lists.inert = true;
  try {
    const fresh = await rendered(location.href, "lists", { method: "POST", body });
    lists.replaceWith(fresh);
    (fresh.querySelector("[autofocus]") ?? fresh.querySelector("#add-criterion")).focus({
      preventScroll: button.name === "remove",
    });
    showWeights();
  } catch (error) {
    lists.inert = false;
    button.setCustomValidity(`That did not work; try again. ${error.message}`);
    button.reportValidity();
  }
  changing = false;
}

deadline.addEventListener("input", () => (offset.value = offsetAt(new Date(deadline.value)) || 0));
form.addEventListener("input", showWeights);
form.addEventListener("submit", (event) => {
  if (changing || event.submitter?.name) event.preventDefault();
  if (!changing && event.submitter?.name) changeLists(event.submitter);
});
showDeadlineLocally();
showWeights();
form.querySelector("[aria-invalid]")?.focus();
