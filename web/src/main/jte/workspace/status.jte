@import fleetplan.web.workspace.Opened.Rights
@param fleetplan.web.workspace.WorkspaceView view
<div id="status" hx-swap-oob="${view.outOfBand()}" data-address="${view.address()}" data-way-back="${view.wayBack()}" data-saved-address="${view.savedAddress()}" data-unsaved="${view.unsaved() ? "true" : null}">
  <h1>${view.name()}</h1>
  @if(view.unsaved())
    <p><span id="save-state" class="badge warn">${view.opened().rights() == Rights.SAVE ? "Unsaved changes" : "What-if, not saved"}</span> <a href="${view.savedAddress()}" data-discards>Discard</a></p>
  @else
    <p><span id="save-state" class="badge good">Saved</span> Revision ${view.opened().revision()}, @template.ui.time(view.opened().savedAt())</p>
  @endif
</div>
