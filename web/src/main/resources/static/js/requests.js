// Shows what went wrong with an htmx request, and keeps the address bar on what is shown.
const failure = document.getElementById("failure");

document.addEventListener("htmx:beforeRequest", () => (failure.textContent = ""));

document.addEventListener("htmx:sendError", () => {
  failure.textContent = "Fleetplan could not be reached, so nothing was changed or saved. What you typed is still here.";
});

document.addEventListener("htmx:responseError", ({ detail: { xhr } }) => {
  const explained = xhr.getResponseHeader("Content-Type")?.startsWith("text/plain");
  failure.textContent = explained ? xhr.responseText : `The request failed (${xhr.status}). What you typed is still here.`;
});

document.addEventListener("htmx:afterSwap", () => {
  const address = document.querySelector("[data-address]")?.dataset.address;
  if (address) history.replaceState(null, "", address);
});
