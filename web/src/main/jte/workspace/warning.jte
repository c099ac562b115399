@param fleetplan.web.workspace.WarningView view
<p class="${view.quiet() ? "hint" : "notice warn"}" data-warning="${view.warning().code().name()}">
  ${view.warning().message()}
  @if(!view.action().isEmpty())
    <button id="extend-curves" class="small" form="editor" name="action" value="${view.action()}">Extend the curves</button>
  @endif
  @if(!view.href().isEmpty())
    <a href="${view.href()}">See the curves</a>
  @endif
</p>
