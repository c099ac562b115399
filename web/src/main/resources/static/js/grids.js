// Grids of fields that take a block pasted from a spreadsheet, and arrow keys in tables of fields or buttons.
const MAX_ROWS = 2000;
const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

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

/** The pasted cells, less a heading row, and less an age column where the grid has its own. */
function blockOf(text, row, columns) {
  let block = text.replace(/[\r\n]+$/, "").split(/\r\n?|\n/).map((line) => line.split("\t").map((cell) => cell.trim()));
  if (block.length > 1 && row.querySelector("th, input.number") && block[0].every((cell) => /^\D*$|^\p{L}{3}/u.test(cell)) && /^[^\p{L}]*\d/u.test(block[1][0])) {
    block = block.slice(1);
  }
  const firstAge = Number(row.querySelector("th")?.textContent);
  const hasAges = block[0].length > columns && block.every((cells, i) => cells[0] === String(firstAge + i));
  return hasAges ? block.map((cells) => cells.slice(1)) : block;
}

document.addEventListener("paste", (event) => {
  const field = event.target;
  const text = event.clipboardData.getData("text/plain");
  if (!field.closest("[data-grid]") || !/[\t\r\n]/.test(text.trim())) return;
  event.preventDefault();
  let row = field.closest("tr");
  const body = row.parentElement;
  const columns = fieldsOf(row).flatMap((each, i) => (each.checkVisibility() && i >= fieldsOf(row).indexOf(field) ? [i] : []));
  const block = blockOf(text, row, columns.length);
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
  field.dispatchEvent(new Event("input", { bubbles: true }));
});

document.addEventListener("input", ({ target: field }) => {
  const row = field.closest("[data-grid] tbody > tr:last-child");
  if (row && field.value) addRow(row.parentElement);
});

document.addEventListener("keydown", (event) => {
  const [down, right] = MOVES[event.key] ?? [];
  const cell = event.target.closest(down ? "[data-grid] td, [data-arrow-keys] td" : "[data-arrow-keys] td");
  if (down === undefined || !cell) return;
  event.preventDefault();
  const row = cell.closest("tbody").rows[cell.parentElement.sectionRowIndex + down];
  const next = row?.cells[cell.cellIndex + right]?.querySelector("input, button");
  if (next?.matches("button")) [event.target.tabIndex, next.tabIndex] = [-1, 0];
  next?.focus();
});
