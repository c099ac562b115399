@param fleetplan.web.views.budget.NoPlanNotice view
<div class="notice bad work no-plan">
  <span><strong>${view.problem()}</strong> ${view.remedy()}</span>
  @if(!view.action().isEmpty())
    <button class="small" form="editor" name="action" value="${view.action()}">${view.button()}</button>
  @endif
</div>
