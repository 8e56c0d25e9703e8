// A long operation goes on in passes, each a request of its own.
document.querySelector("form[data-continue]")?.submit();

for (const link of document.querySelectorAll(".shortcuts a")) {
  if (link.pathname === location.pathname) link.setAttribute("aria-current", "page");
}
