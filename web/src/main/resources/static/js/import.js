// Ticking many classes at once, refusing an oversized file before it is sent, and showing that a large one is under way.
import { readable } from "./numbers.js";

const DOUBLE_PRESS_MS = 20_000;

function tick(box) {
  const area = box.closest("[data-ticks]");
  const all = area.querySelector("[data-ticks-all]");
  const boxes = [...area.querySelectorAll("tbody [type=checkbox]")];
  if (box === all) {
    all.value = "with-boxes";
    for (const each of boxes) {
      each.checked = all.checked;
      each.dispatchEvent(new Event("input", { bubbles: true }));
    }
  }
  const ticked = boxes.filter((each) => each.checked).length;
  // "All" stays on while some are unticked, since it also stands for the classes on other pages.
  all.checked &&= ticked > 0;
  all.indeterminate = all.checked && ticked < boxes.length;
  const { ticksAll, ticksOutside = 0, ticksOtherPages = 0 } = all.dataset;
  const keptOnOtherPages = all.defaultChecked ? 0 : Number(ticksOtherPages);
  const elsewhere = Number(ticksOutside) + (all.checked ? ticksAll - boxes.length : keptOnOtherPages);
  const note = elsewhere > 0 && "ticksOutside" in all.dataset ? `, ${readable(elsewhere)} not shown here` : "";
  area.querySelector("[data-ticks-count]").textContent = ticked + elsewhere ? `${readable(ticked + elsewhere)} ticked${note}` : "";
}

function checkSize(field) {
  const limit = field.dataset.mostMegabytes;
  const fault = field.files[0]?.size > limit * 2 ** 20 ? `The file is too large: the limit is ${limit} MB. Remove the rows, columns or sheets that are not needed.` : "";
  field.setCustomValidity(fault);
  field.setAttribute("aria-invalid", fault !== "");
  document.getElementById(`${field.id}-message`).textContent = fault;
}

document.addEventListener("change", ({ target }) => {
  if (target.matches("[data-ticks] [type=checkbox]")) tick(target);
  if (target.matches("[data-most-megabytes]")) checkSize(target);
});

document.addEventListener("keydown", (event) => {
  const button = event.key === "Enter" && document.getElementById(event.target.dataset.enterPresses);
  if (!button) return;
  event.preventDefault();
  button.click();
});

const endWait = () => document.querySelector("[data-waiting]")?.removeAttribute("data-waiting");

// A second press would make a second scenario. The wait ends by itself, in case the reader stopped the request.
document.addEventListener("submit", (event) => {
  if (!event.target.matches("[data-sent-once]")) return;
  if (document.querySelector("[data-waiting]")) {
    event.preventDefault();
    return;
  }
  event.submitter?.setAttribute("data-waiting", "");
  setTimeout(endWait, DOUBLE_PRESS_MS);
});
addEventListener("pageshow", endWait);
