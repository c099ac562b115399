// Copies links, also over plain HTTP, where browsers offer no clipboard API.
import { hasUnsaved } from "./workspace.js";

const TOAST_MS = 6000;
let hiding;

export function toast(text) {
  const box = document.getElementById("toast");
  box.textContent = text;
  clearTimeout(hiding);
  hiding = setTimeout(() => (box.textContent = ""), TOAST_MS);
}

function copyBySelection(text) {
  const focused = document.activeElement;
  const holder = Object.assign(document.createElement("textarea"), { value: text, className: "unseen" });
  focused.after(holder);
  holder.select();
  const copied = document.execCommand("copy");
  holder.remove();
  focused.focus();
  return copied;
}

async function toClipboard(text) {
  return navigator.clipboard?.writeText(text).then(() => true, () => copyBySelection(text)) ?? copyBySelection(text);
}

async function copy(link, remark) {
  const copied = await toClipboard(link.href);
  const local = /^(localhost|127\.[\d.]+|\[::1\])$/.test(link.hostname) ? " It opens only on this computer." : "";
  toast((copied ? "Link copied." : `Copy this link: ${link.href}`) + remark + local);
}

document.addEventListener("click", ({ target }) => {
  const origin = document.body.dataset.baseUrl ?? location.origin;
  const button = target.closest("[data-copy], [data-copy-view], [data-copy-text]");
  if (button?.dataset.copyText) {
    toClipboard(button.dataset.copyText).then((copied) => toast(copied ? "Copied." : "Select the text and copy it."));
  } else if (button?.dataset.copy) {
    copy(new URL(button.dataset.copy, origin), "");
  } else if (button) {
    const { savedAddress } = document.getElementById("status").dataset;
    copy(new URL(savedAddress, origin), hasUnsaved() ? " It shows the saved version, without your changes." : "");
  }
});
