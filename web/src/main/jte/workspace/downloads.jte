@param fleetplan.web.workspace.WorkspaceView view
<div id="downloads" hx-swap-oob="${view.outOfBand()}">
  @for(var download : view.downloads())
    <a href="${download.href()}" class="with-script" download>${download.label()}</a>
    @template.workspace.go(link = download)
  @endfor
</div>
