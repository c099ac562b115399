@param fleetplan.web.workspace.WorkspaceView view
<div id="notices" hx-swap-oob="${view.outOfBand()}">
  @if(!view.opened().banner().isEmpty())
    <p class="notice">${view.opened().banner()}</p>
  @endif
  @if(!view.notice().isEmpty())
    <p class="notice" role="status">${view.notice()}</p>
  @endif
</div>
