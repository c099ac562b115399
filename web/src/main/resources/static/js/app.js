// Starts the scripts, which only enhance pages that work without them.
import { drawCharts } from "./charts.js";
import "./copy.js";
import "./grids.js";
import "./import.js";
import "./requests.js";
import "./workspace.js";
import "./classes.js";
import "./progress.js";
import "./points.js";

const WHEN = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** Ends a button's label with what a select shows, as in "Replace in 2028". */
function echoSelects() {
  for (const echo of document.querySelectorAll("[data-echoes]")) {
    echo.textContent = ` ${document.getElementById(echo.dataset.echoes).selectedOptions[0].text}`;
  }
}

function enhance() {
  drawCharts();
  echoSelects();
  // With scripts a link posts the editor itself, and Enter in a field must not find the button that stands in for it.
  for (const button of document.querySelectorAll("button[value^='go:']")) button.remove();
  for (const time of document.querySelectorAll("time[datetime]")) {
    time.textContent = WHEN.format(new Date(time.dateTime));
  }
  // A table of buttons is one tab stop; the arrow keys move inside it.
  for (const table of document.querySelectorAll("[data-arrow-keys]")) {
    const buttons = [...table.querySelectorAll("button")];
    const stop = table.querySelector("button[aria-current]") ?? buttons[0];
    for (const button of buttons) button.tabIndex = button === stop ? 0 : -1;
  }
}

document.addEventListener("htmx:afterSwap", enhance);
enhance();
document.getElementById("fault-summary")?.focus();

document.addEventListener("change", echoSelects);
document.addEventListener("change", (event) => event.target.closest("[data-submit-on-change]")?.requestSubmit());

document.addEventListener("click", (event) => {
  for (const menu of document.querySelectorAll(".menu[open]")) {
    menu.open = menu.contains(event.target) && !event.target.closest("a, button");
  }
  if (event.target.closest("[data-print]")) print();
  const fault = event.target.closest("[data-fault], [data-reveal]");
  const field = fault && document.getElementById(fault.dataset.fault ?? fault.dataset.reveal);
  if (field) {
    event.preventDefault();
    for (let fold = field.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
    field.focus();
  }
});

document.addEventListener("keydown", (event) => {
  const menu = event.key === "Escape" && document.querySelector(".menu[open]");
  if (menu) {
    menu.open = false;
    menu.querySelector("summary").focus();
  }
});
