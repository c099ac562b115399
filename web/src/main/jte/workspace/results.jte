@param fleetplan.web.workspace.WorkspaceView view
<div id="results" class="${view.stale() ? "stale" : null}" hx-swap-oob="${view.outOfBand()}" tabindex="-1">
  @if(view.results().work() != null)
    @template.workspace.work(view.results().work())
  @endif
  @for(var notice : view.results().notices())
    ${notice}
  @endfor
  @for(var warning : view.results().warnings())
    @if(!warning.quiet())
      @template.workspace.warning(warning)
    @endif
  @endfor
  ${view.results().view()}
  @for(var warning : view.results().warnings())
    @if(warning.quiet())
      @template.workspace.warning(warning)
    @endif
  @endfor
  @for(var hidden : view.results().hiddenFields().entrySet())
    <input type="hidden" form="editor" name="${hidden.getKey()}" value="${hidden.getValue()}">
  @endfor
</div>
