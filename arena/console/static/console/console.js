// A long operation goes on in passes, each a request of its own. The pause lets the bar be drawn.
const nextPass = document.querySelector("form[data-continue]");
if (nextPass) addEventListener("load", () => setTimeout(() => nextPass.submit(), 100));

for (const link of document.querySelectorAll(".shortcuts a")) {
  if (!link.hash && link.pathname === location.pathname) link.setAttribute("aria-current", "page");
}
