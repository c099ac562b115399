// A scenario's page. Every request posts the editor, so no move between views can lose a change.
import { follow, leaveOnPurpose, warnBeforeLeaving } from "./leaving.js";

const TYPING_PAUSE_MS = 200;
const editor = document.getElementById("editor");

let pause;
let typedSinceAnswer = false;
let buttonPending = false;
let superseded = false;
let savedPlace;
let afterAnswer;
const typedWhilePending = new Set();
const typedSinceRequest = new Set();
/** By field id. A page cannot be drawn with a file in it, so each is put back until it has been sent. */
const chosenFiles = new Map();

export function recalculate() {
  clearTimeout(pause);
  // The reply to a button redraws the editor, so no later request may supersede it.
  if (buttonPending) return;
  superseded = true;
  delete editor.dataset.refreshing;
  htmx.trigger(editor, "edited");
}

/** Draws the page again for work that has ended. What is on show stays true meanwhile, so it is not dimmed. */
export function refresh() {
  const isUpToDate = !typedSinceAnswer && !editor.matches(".htmx-request");
  recalculate();
  editor.toggleAttribute("data-refreshing", isUpToDate);
}

/** Does something once the server holds all that was typed, or has failed to answer. */
function whenPosted(then) {
  afterAnswer = then;
  if (typedSinceAnswer) recalculate();
  else if (!editor.matches(".htmx-request")) resume();
}

function resume() {
  const then = afterAnswer;
  afterAnswer = undefined;
  then?.();
}

function show(address) {
  if (buttonPending) {
    afterAnswer = () => show(address);
    return;
  }
  history.pushState(null, "", address);
  recalculate();
}

const isEditorField = (field) => field.form === editor && field.closest("#editor-fields");
const isChanged = (field) => field.value !== field.defaultValue;

function onInput({ target: field }) {
  if (field.form !== editor) return;
  if (!isEditorField(field)) {
    // A view's own fields are posted with the next button or link.
    typedSinceAnswer = true;
    typedSinceRequest.add(field);
    if (field.files) chosenFiles.set(field.id, field.files);
    return;
  }
  if (field.dataset.presses) {
    editor.requestSubmit(document.getElementById(field.dataset.presses));
    return;
  }
  typedSinceAnswer = true;
  // The answer to a new price or life, here or in the grid of classes, may redraw the field.
  (buttonPending ? typedWhilePending : typedSinceRequest).add(field);
  clearTimeout(pause);
  pause = setTimeout(recalculate, field.matches("select, [type=checkbox]") ? 0 : TYPING_PAUSE_MS);
}

function onClick(event) {
  const link = event.target.closest("a[href]");
  if (!link || !editor.isConnected || event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (link.hash || link.matches("[target], [data-discards]")) return;
  event.preventDefault();
  const isView = `${link.pathname}/`.startsWith(`${document.getElementById("workspace").dataset.base}/`);
  if (isView && !link.matches("[download], [data-leaves]")) show(link.href);
  else whenPosted(() => follow(link, !typedSinceAnswer && !document.getElementById("fault-summary")));
}

function onSubmit(event) {
  const form = event.target;
  if (form === editor) {
    if (buttonPending) {
      event.preventDefault();
      event.stopPropagation();
      return;
    }
    buttonPending = Boolean(event.submitter?.value);
    delete editor.dataset.refreshing;
    superseded = true;
    // htmx reads the encoding from the form alone, and only a button that sends a file asks for another.
    editor.enctype = event.submitter?.formEnctype ?? "";
    clearTimeout(pause);
  } else if (form.closest("#results") && form.method === "get") {
    event.preventDefault();
    show(`${form.getAttribute("action")}?${new URLSearchParams(new FormData(form, event.submitter))}`);
  }
}

/** Enter in a view's own field presses the nearest button of that view, not the editor's. */
function onEnter(event) {
  const field = event.target;
  if (event.key !== "Enter" || field.form !== editor || !field.matches("#results input:not([data-figures] *), #revisionNote")) return;
  const wanted = field.id === "revisionNote" ? "#save" : "button[form=editor]";
  let around = field.parentElement;
  while (!around.querySelector(wanted)) around = around.parentElement;
  event.preventDefault();
  editor.requestSubmit(around.querySelector(wanted));
}

function savePlace({ detail }) {
  if (detail.elt !== editor) return;
  // A newer request is queued behind this one, whose answer is therefore out of date.
  if (superseded) {
    detail.shouldSwap = false;
    return;
  }
  savedPlace = {
    folds: [...document.querySelectorAll("#workspace details[id]")].map((fold) => [fold, fold.open]),
    scrolls: [...document.querySelectorAll(".scroll[id]")].map((box) => [box.id, box.scrollLeft, box.scrollTop]).filter(([, left, top]) => left || top),
    searches: [...document.querySelectorAll("#results [type=search]")].filter(isChanged),
    focus: document.activeElement,
    selection: [document.activeElement.selectionStart, document.activeElement.selectionEnd],
    startChange: document.getElementById("start-change").textContent,
  };
}

function restorePlace() {
  if (!savedPlace) return;
  for (const [old, open] of savedPlace.folds) {
    const fold = document.getElementById(old.id);
    if (fold && fold !== old) fold.open ||= open;
  }
  // The results are drawn with what was sent, which must not undo what was typed in them since.
  copyToRedrawn([...typedSinceRequest, ...savedPlace.searches]);
  for (const field of document.querySelectorAll("#results [type=file]")) field.files = chosenFiles.get(field.id) ?? field.files;
  for (const [id, left, top] of savedPlace.scrolls) document.getElementById(id)?.scrollTo(left, top);
  const refocused = document.getElementById(savedPlace.focus.id);
  if (refocused?.matches("[data-figures] td input")) {
    const [from, to] = savedPlace.selection;
    refocused.setSelectionRange(from, to > from && to === savedPlace.focus.value.length ? refocused.value.length : to);
  }
  if (!savedPlace.focus.isConnected) {
    const next = document.getElementById(savedPlace.focus.dataset.thenFocus ?? savedPlace.focus.id) ?? document.getElementById("results");
    next?.focus({ preventScroll: true });
    // A link in a table far down the page changes what is shown at the top.
    if (next?.id === "results" && savedPlace.focus.matches("table a") && next.getBoundingClientRect().top < 0) next.scrollIntoView();
  }
  // The notice lies under its field, which may be the last thing in sight.
  const startChange = document.getElementById("start-change");
  if (document.activeElement.id === "start" && startChange.textContent !== savedPlace.startChange) startChange.scrollIntoView({ block: "nearest" });
  savedPlace = undefined;
  showMessages();
}

/** Copies the summary's faults and readings to their fields, which a recalculation does not redraw. */
function showMessages() {
  for (const field of document.querySelectorAll("#workspace [aria-invalid]")) field.removeAttribute("aria-invalid");
  for (const message of document.querySelectorAll("#workspace .message:not(:empty)")) message.textContent = "";
  for (const source of document.querySelectorAll("[data-reading], [data-fault]")) {
    const name = source.dataset.fault ?? source.dataset.reading;
    const field = document.getElementById(name);
    const message = document.getElementById(`${name}-message`);
    if (!message || field.hasAttribute("aria-invalid")) continue;
    message.textContent = (source.querySelector("span") ?? source).textContent;
    if (source.dataset.fault) field.setAttribute("aria-invalid", "true");
    if (source.dataset.fault) field.closest("#results details")?.setAttribute("open", "");
  }
}

function onRequest({ detail }) {
  // htmx itself sees only buttons inside the form.
  detail.parameters.action = detail.triggeringEvent?.submitter?.value ?? "";
  superseded = false;
  typedSinceAnswer = false;
  typedSinceRequest.clear();
  // A figure that is still being typed must not come back with its digits grouped.
  const field = document.activeElement;
  if (!detail.parameters.action && field.matches("[data-figures] td input") && isChanged(field)) typedSinceRequest.add(field);
}

function copyToRedrawn(fields) {
  for (const old of fields) {
    const field = document.getElementById(old.id);
    if (field && field.type !== "file") Object.assign(field, { value: old.value, checked: old.checked });
  }
}

/** A save redraws the editor with what was sent, which must not undo what was typed since. */
function retype(fields) {
  copyToRedrawn(fields);
  if (fields.length > 0) recalculate();
}

function onAnswer({ detail }) {
  const button = detail.requestConfig.triggeringEvent?.submitter;
  if (button?.value) {
    buttonPending = false;
    if (button.id === "save" && detail.successful) retype([...typedWhilePending]);
    typedWhilePending.clear();
  }
  if (button?.formEnctype) editor.enctype = "";
  if (!detail.successful) typedSinceAnswer = true;
  if (!button?.value || !detail.successful) return;
  const summary = document.getElementById("fault-summary");
  summary?.focus();
  if (!summary && button.formEnctype) chosenFiles.clear();
  if (!summary && button.id === "save" && button.isConnected) document.getElementById("revisionNote").value = "";
}

/** A field that was typed in while a button was pending is posted first, but a failed request is not sent again. */
function resumeIfIdle({ detail }) {
  if (!afterAnswer || superseded) return;
  setTimeout(() => (detail.successful ? whenPosted(afterAnswer) : resume()));
}

export const hasUnsaved = () => typedSinceAnswer || document.querySelector("[data-unsaved], #workspace #fault-summary") !== null;

if (editor) {
  document.addEventListener("input", onInput);
  document.addEventListener("click", (event) => event.target.closest("[data-fault]") || onClick(event));
  document.addEventListener("submit", onSubmit, true);
  document.addEventListener("keydown", onEnter);
  document.addEventListener("htmx:beforeSwap", savePlace);
  document.addEventListener("htmx:afterSwap", restorePlace);
  editor.addEventListener("htmx:configRequest", onRequest);
  editor.addEventListener("htmx:afterRequest", onAnswer);
  editor.addEventListener("htmx:afterRequest", resumeIfIdle);
  editor.addEventListener("htmx:beforeOnLoad", ({ detail }) => leaveOnPurpose(detail.xhr.getResponseHeader("HX-Redirect") !== null));
  addEventListener("popstate", () => (editor.isConnected ? recalculate() : location.reload()));
  // On a narrow screen the answer comes first.
  if (matchMedia("(max-width: 61.99rem)").matches && !document.getElementById("fault-summary")) {
    document.getElementById("assumptions").open = false;
  }
}

warnBeforeLeaving(hasUnsaved);
