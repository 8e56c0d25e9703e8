// What every page has: local times, copy buttons and live parts.

const FORMATS = {
  full: { dateStyle: "medium", timeStyle: "short" },
  short: { month: "short", day: "numeric", hour: "numeric", minute: "2-digit" },
  clock: { timeStyle: "medium" },
};
const UNITS = [["year", 31536000], ["month", 2592000], ["day", 86400], ["hour", 3600], ["minute", 60]];
const RECONNECT_MS = 5000;

function distance(moment) {
  const seconds = (moment - Date.now()) / 1000;
  const [unit, size] = UNITS.find(([, size]) => Math.abs(seconds) >= size) ?? [];
  if (!unit) return seconds > 5 ? "in under a minute" : "just now";
  return new Intl.RelativeTimeFormat("en").format(Math.round(seconds / size), unit);
}

function zoneName(moment) {
  const parts = new Intl.DateTimeFormat(undefined, { timeZoneName: "short" }).formatToParts(moment);
  return parts.find((part) => part.type === "timeZoneName").value;
}

function showLocalTimes(root) {
  for (const time of root.querySelectorAll("time[data-style]")) {
    const moment = new Date(time.dateTime);
    const full = `${moment.toLocaleString(undefined, FORMATS.full)} ${zoneName(moment)}`;
    const style = time.dataset.style;
    time.title = full;
    time.textContent =
      style === "full" ? full : style === "ago" ? distance(moment) : moment.toLocaleString(undefined, FORMATS[style]);
  }
}

/** The JSON answer. It throws an Error with the server's `code`, and its `lines` for people. */
export async function request(address, { headers, ...options } = {}) {
  const token = document.querySelector("meta[name=csrf-token]")?.content;
  const sent = { Accept: "application/json", ...(token && { "X-CSRFToken": token }), ...headers };
  const response = await fetch(address, { ...options, headers: sent }).catch(() => null);
  const body = await response?.json().catch(() => null);
  if (response?.ok && body) return body;
  // The tasks API puts an error in an envelope, and the ladder does not.
  const { message = body?.error, code = body?.code, details = body } = body?.error ?? {};
  let lines = details?.errors?.map((problem) => problem.message) ?? [message];
  if (!response) lines = ["The server cannot be reached. Your work is still here; try again."];
  else if (!message) lines = [`The server answered ${response.status}. Copy your work, reload the page and try again.`];
  throw Object.assign(new Error(lines[0]), { code, lines });
}

/** The element `id` of a page or part that the server renders. */
export async function rendered(address, id, options) {
  const response = await fetch(address, options);
  const found = new DOMParser().parseFromString(await response.text(), "text/html").getElementById(id);
  if (!found) throw Object.assign(new Error(`The server answered ${response.status}.`), { status: response.status });
  showLocalTimes(found);
  return found;
}

export function showProblem(notice, error) {
  const lines = error ? (error.lines ?? [error.message]) : [];
  notice.replaceChildren(...lines.map((textContent) => Object.assign(document.createElement("p"), { textContent })));
  notice.hidden = !error;
  if (error) notice.scrollIntoView({ block: "nearest" });
}

/** Runs `work` unless it is running already. The button keeps its focus, which `disabled` would lose. */
export async function whileBusy(button, label, work) {
  if (button.ariaDisabled) return;
  const usual = button.textContent;
  button.ariaDisabled = "true";
  button.textContent = label;
  try {
    await work();
  } finally {
    button.ariaDisabled = null;
    button.textContent = usual;
  }
}

/** `crypto.randomUUID` needs HTTPS, which a server on a local network may lack. */
export const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

function orElse(fallback, action) {
  try {
    return action();
  } catch {
    return fallback;
  }
}

/** Local storage, which a browser may refuse or run out of. Setting null forgets. */
export const remembered = {
  names: () => orElse([], () => Object.keys(localStorage)),
  get: (name) => orElse(null, () => JSON.parse(localStorage.getItem(name))),
  set: (name, value) => orElse(false, () => {
    if (value === null) localStorage.removeItem(name);
    else localStorage.setItem(name, JSON.stringify(value));
    return true;
  }),
};

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Renders itself again from `src` at each `event` of its `stream`, at most once a `pause`. */
class LivePart extends HTMLElement {
  #source = null;
  #stale = false;
  #loading = false;

  connectedCallback() {
    // Over HTTP/1.1 a browser has six connections to a server, so hidden tabs give theirs up.
    document.addEventListener("visibilitychange", () => this.#listen());
    this.#listen();
  }

  #listen() {
    this.#source?.close();
    const address = this.getAttribute("stream");
    if (!address || document.hidden) return;
    const source = (this.#source = new EventSource(address));
    source.addEventListener(this.getAttribute("event"), () => this.refresh());
    source.addEventListener("terminal", () => source.close());
    source.onopen = () => this.classList.add("connected");
    source.onerror = async () => {
      // The browser itself gives up for good after an error status, as during a restart.
      source.close();
      this.classList.remove("connected");
      await sleep(RECONNECT_MS);
      if (this.#source === source) this.#listen();
    };
  }

  async refresh() {
    this.#stale = true;
    if (this.#loading) return;
    this.#loading = true;
    while (this.#stale) {
      this.#stale = false;
      try {
        this.#show(await rendered(this.getAttribute("src"), this.id));
        await sleep(Number(this.getAttribute("pause")));
      } catch (error) {
        // Being signed out or refused does not pass; an outage does.
        this.#stale = !(error.status < 500);
        await sleep(RECONNECT_MS);
      }
    }
    this.#loading = false;
  }

  #show(fresh) {
    const opened = [...this.querySelectorAll("details[open][id]")].map((details) => details.id);
    const focused = this.contains(document.activeElement) && document.activeElement.id;
    this.replaceChildren(...fresh.childNodes);
    for (const id of opened) document.getElementById(id)?.setAttribute("open", "");
    if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
    if (fresh.getAttribute("stream") === this.getAttribute("stream")) return;
    for (const name of ["stream", "event"]) this.setAttribute(name, fresh.getAttribute(name) ?? "");
    this.#listen();
  }
}

/** Its button puts it away, and it stays away in this browser. */
class DismissibleNote extends HTMLElement {
  connectedCallback() {
    const name = `kolk:dismissed:${this.id}`;
    this.hidden = Boolean(remembered.get(name));
    this.querySelector("button").onclick = () => {
      this.hidden = true;
      remembered.set(name, true);
    };
  }
}

async function copy(text) {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  // Without HTTPS there is only the old way.
  document.addEventListener("copy", (event) => {
    event.clipboardData.setData("text/plain", text);
    event.preventDefault();
  }, { once: true });
  if (!document.execCommand("copy")) throw new Error("refused");
}

document.addEventListener("click", async ({ target }) => {
  const button = target.closest("[data-copy]");
  if (!button) return;
  const text = document.getElementById(button.dataset.copy).textContent;
  const outcome = await copy(text).then(() => "Copied", () => "Not allowed to copy");
  await whileBusy(button, outcome, () => sleep(1500));
});

customElements.define("live-part", LivePart);
customElements.define("dismissible-note", DismissibleNote);
showLocalTimes(document);
