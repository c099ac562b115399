// Follows the work that a page is waiting for. The server cancels work that nobody polls.
import { refresh } from "./workspace.js";

const RETRY_MS = 2000;
const followed = new WeakSet();
let typed = [];

async function poll(notice) {
  try {
    const reply = await fetch(notice.dataset.poll);
    if (reply.status !== 200) return false;
    notice.querySelector("progress").value = Number(await reply.text()) || 0;
  } catch {
    await new Promise((resume) => setTimeout(resume, RETRY_MS));
  }
  return true;
}

async function follow(notice) {
  followed.add(notice);
  while (notice.isConnected && (await poll(notice)));
  followed.delete(notice);
  if (!notice.isConnected) return;
  // The reader did not ask for this refresh, so it must not take away what they are typing in a view.
  typed = [...document.querySelectorAll("#results input[id], #results textarea[id]")];
  refresh();
}

function start() {
  for (const old of typed.splice(0)) {
    const field = document.getElementById(old.id);
    if (field && field !== old && old.value !== old.defaultValue) field.value = old.value;
  }
  const notice = document.querySelector("[data-poll]");
  if (notice && !followed.has(notice)) follow(notice);
}

// Not after a failure: a refresh that fails would be asked for again and again.
document.addEventListener("htmx:afterRequest", ({ detail }) => detail.successful && start());
start();
