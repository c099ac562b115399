@param fleetplan.web.ui.Copyable view
<div class="copyable">
  <input id="${view.id()}" readonly value="${view.text()}" aria-label="${view.label()}">
  <button type="button" class="with-script" data-copy="${view.isLink() ? view.text() : null}" data-copy-text="${view.isLink() ? null : view.text()}" aria-label="Copy: ${view.label()}">Copy</button>
</div>
