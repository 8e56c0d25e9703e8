// A level's editor. It keeps its draft in this browser, and submits through the ladder's own API.

import { newKey, remembered, rendered, request, showProblem, whileBusy } from "./site.js";

const DRAFT = "kolk:draft:";
// The API words these for programs.
const ADVICE = {
  RETRY_LIMIT_EXCEEDED: "This brief has had all its submits. Get another brief to go on.",
  ATTEMPT_TOKEN_EXPIRED: "This brief is over 24 hours old. Get another brief to go on.",
  ATTEMPT_ALREADY_PASSED: "You have passed this brief already. Reload the page to see the result.",
  IDENTITY_MISMATCH: "You are no longer signed in as the player who got this brief. Sign in and come back.",
};
const form = document.getElementById("desk");
const editor = form.elements.text;
const draft = DRAFT + form.dataset.challenge;
// One key for one text, so that sending it again after a lost answer spends no second submit.
let key = newKey();

function describe(note) {
  const words = editor.value.match(/\S+/g)?.length ?? 0;
  form.querySelector("output").textContent = `${words} ${words === 1 ? "word" : "words"}${note}`;
}

function forgetExpiredDrafts() {
  for (const name of remembered.names().filter((name) => name.startsWith(DRAFT))) {
    if (Date.parse(remembered.get(name)?.until) < Date.now()) remembered.set(name, null);
  }
}

async function send() {
  const notice = form.querySelector("[role=alert]");
  showProblem(notice, null);
  try {
    const result = await request("/api/challenge/submit", {
      method: "POST",
      headers: { "Content-Type": "application/json", "Idempotency-Key": key },
      body: JSON.stringify({ attemptToken: form.dataset.token, primaryText: editor.value.toWellFormed?.() ?? editor.value }),
    });
    const outcome = await rendered(`/parts/outcome/${result.submissionId}`, "outcome");
    document.getElementById("outcome").replaceWith(outcome);
    outcome.focus({ preventScroll: true });
    outcome.scrollIntoView();
    if (result.unlocked) {
      remembered.set(draft, null);
      editor.readOnly = true;
      form.querySelector(".actions").hidden = true;
      document.getElementById("another").hidden = true;
    }
  } catch (error) {
    showProblem(notice, error.code in ADVICE ? new Error(ADVICE[error.code]) : error);
  }
}

editor.addEventListener("input", () => {
  key = newKey();
  const saved = remembered.set(draft, { text: editor.value, until: form.dataset.until });
  describe(saved ? " · draft saved" : " · this browser cannot save drafts");
});
editor.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey) && !editor.readOnly) form.requestSubmit();
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  whileBusy(form.querySelector("button"), "Scoring…", send);
});

editor.value = remembered.get(draft)?.text ?? editor.value;
forgetExpiredDrafts();
describe("");
