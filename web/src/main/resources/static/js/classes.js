// The grid of classes: a cell is posted when it is left, and a block pasted into one goes to the server to be placed.
import { recalculate } from "./workspace.js";

const POINTER_WAIT_MS = 100;
const CELL = /^grid\.(\d+)\.(\w+)$/;

const isCell = (field) => field.matches("[data-figures] td input");

let isRedrawing = false;

/** A redraw in mid-click would take the link or box from under the pointer. */
function recalculateAfterClick() {
  if (!document.querySelector("#workspace :active")) recalculate();
  else setTimeout(recalculateAfterClick, POINTER_WAIT_MS);
}

document.addEventListener("htmx:beforeSwap", () => {
  isRedrawing = true;
  setTimeout(() => (isRedrawing = false));
});

document.addEventListener("focusout", ({ target: field }) => {
  if (!isRedrawing && isCell(field) && field.value !== field.defaultValue) recalculateAfterClick();
});

document.addEventListener("keydown", (event) => {
  const field = event.target;
  if (event.key !== "Enter" || !field.matches("[data-figures] input")) return;
  event.preventDefault();
  if (!isCell(field)) return;
  const cell = field.closest("td");
  const below = cell.parentElement.nextElementSibling?.cells[cell.cellIndex].querySelector("input");
  if (below) below.select();
  else field.blur();
  (below ?? field).focus();
});

document.addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "");
  if (!isCell(event.target) || !/[\t\r\n]/.test(text)) return;
  event.preventDefault();
  const [, row, figure] = CELL.exec(event.target.name);
  document.getElementById("block").value = text;
  document.getElementById("block.row").value = row;
  document.getElementById("block.column").value = figure.toUpperCase();
  event.target.form.requestSubmit(document.getElementById("paste-block"));
});
