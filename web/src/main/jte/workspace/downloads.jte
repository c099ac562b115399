@param fleetplan.web.workspace.WorkspaceView view
<div id="downloads" hx-swap-oob="${view.outOfBand()}">
  @for(var download : view.downloads())
    <a href="${download.href()}" download>${download.label()}</a>
  @endfor
</div>
