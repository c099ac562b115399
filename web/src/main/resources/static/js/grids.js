// Grids of fields that take a block pasted from a spreadsheet, and arrow keys in tables of fields or buttons.
import { toast } from "./copy.js";

const MAX_ROWS = 2000;
const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
const FIGURE = /^[^\p{L}\d]*(?:\p{L}{1,3}[^\p{L}\d]*)?\d/u;
const NO_FIGURE = /^(?:#?n[./]? ?a\.?|k\.? ?a\.?|none|null|nil|tb[acd]|unknown|new|#.*[!?])$/i;
const TEXT_HEADING = /^(?:(?:asset|unit|vehicle|equipment|fleet|serial)[ _]?)?(?:ids?|no\.?|nr\.?|number|name|tag|#)$|^(?:asset|unit|vehicle|vin|department)$/i;
const CURVE_CELL = /^(.*)\.(\w+)\[(\d+)]$/;

const fieldsOf = (row) => [...row.querySelectorAll("input")];

/** Adds a blank row after the last, with the last index in each name, and the number in each label, raised by one. */
function addRow(body) {
  const row = body.lastElementChild.cloneNode(true);
  const next = (text, number) => text.replace(number, (digits) => Number(digits) + 1);
  for (const field of fieldsOf(row)) {
    field.id = field.name = next(field.name, /\d+(?=\][^[]*$)/);
    field.value = "";
    field.ariaLabel = next(field.ariaLabel, /\d+/);
    field.removeAttribute("aria-invalid");
    field.setAttribute("aria-describedby", `${field.name}-message`);
    Object.assign(field.nextElementSibling, { id: `${field.name}-message`, textContent: "" });
  }
  const heading = row.querySelector("th");
  if (heading) heading.textContent = next(heading.textContent, /\d+/);
  body.append(row);
  return row;
}

/** Whether pasted cells name the fields that they would go into. Ids, blanks and stand-ins for a figure do not. */
function isHeading(cells, fields) {
  const isFigures = (i) => fields[i]?.matches(".number") ?? true;
  if (cells.some((cell, i) => isFigures(i) && (FIGURE.test(cell) || NO_FIGURE.test(cell)))) return false;
  return cells.some((cell, i) => (isFigures(i) ? /\p{L}/u : TEXT_HEADING).test(cell));
}

/** The pasted cells, less an age column where the grid has its own. */
function withoutAges(block, row, columns) {
  const firstAge = Number(row.querySelector("th")?.textContent);
  const mayHaveAges = block[0].length > columns || (block[0].length > 1 && block.length > 3);
  const hasAges = mayHaveAges && block.every((cells, i) => cells[0] === String(firstAge + i));
  return hasAges ? block.map((cells) => cells.slice(1)) : block;
}

/** Figures pasted over assumed ones, or straight after observed ones, are the reader's own records. */
function markObserved(first, count) {
  const [, owner, curve, firstAge] = CURVE_CELL.exec(first.name) ?? [];
  const through = document.getElementById(`${owner}.observedThrough.${curve}`);
  const said = through?.value.trim().toLowerCase();
  const lastAge = Number(firstAge) + count - 1;
  if (!(said === "none" || (said && firstAge <= Number(said) + 1 && lastAge > Number(said)))) return;
  through.value = lastAge;
  for (let age = 0; age <= lastAge; age++) document.getElementById(`${owner}.${curve}[${age}]`).parentElement.classList.remove("forecast");
}

document.addEventListener("paste", (event) => {
  const field = event.target;
  const text = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "");
  if (!field.closest("[data-grid]") || !/[\t\r\n]/.test(text)) return;
  event.preventDefault();
  let row = field.closest("tr");
  const body = row.parentElement;
  const columns = fieldsOf(row).flatMap((each, i) => (each.checkVisibility() && i >= fieldsOf(row).indexOf(field) ? [i] : []));
  const firstFields = columns.map((i) => fieldsOf(row)[i]);
  const lines = text.split(/\r\n?|\n/).map((line) => line.split("\t").map((cell) => cell.trim()));
  const heading = lines.length > 1 && isHeading(lines[0], firstFields) ? lines.shift() : undefined;
  const block = withoutAges(lines, row, columns.length);
  const width = Math.max(...block.slice(0, MAX_ROWS).map((cells) => cells.findLastIndex(Boolean) + 1));
  if (width > columns.length || block.length > MAX_ROWS) {
    document.getElementById("failure").textContent =
      `Nothing was pasted: the block has ${block.length} rows of ${width} columns, and there is room here for ${MAX_ROWS} rows of ${columns.length}.`;
    return;
  }
  for (const cells of block) {
    for (const [i, cell] of cells.slice(0, columns.length).entries()) fieldsOf(row)[columns[i]].value = cell;
    row = row.nextElementSibling ?? addRow(body);
  }
  for (const [i, first] of firstFields.slice(0, width).entries()) markObserved(first, block.findLastIndex((cells) => cells[i]) + 1);
  if (heading) toast(`The first row, “${heading.filter(Boolean).join(", ")}”, was taken as a heading and left out.`);
  field.dispatchEvent(new Event("input", { bubbles: true }));
});

document.addEventListener("input", ({ target: field }) => {
  const row = field.closest("[data-grid] tbody > tr:last-child");
  if (row && field.value) addRow(row.parentElement);
});

document.addEventListener("keydown", (event) => {
  const [down, right] = MOVES[event.key] ?? [];
  const cell = event.target.closest(down ? "[data-grid] td, [data-figures] td, [data-arrow-keys] td" : "[data-arrow-keys] td");
  if (down === undefined || !cell) return;
  event.preventDefault();
  const row = cell.closest("tbody").rows[cell.parentElement.sectionRowIndex + down];
  const next = row?.cells[cell.cellIndex + right]?.querySelector("input, button");
  if (next?.matches("button")) [event.target.tabIndex, next.tabIndex] = [-1, 0];
  next?.focus();
  if (next?.closest("[data-figures]")) next.select();
});
