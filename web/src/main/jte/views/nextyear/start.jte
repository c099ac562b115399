@param fleetplan.web.views.nextyear.NextYearView.Model view
@template.ui.pickers(view.pickers())
<p class="${view.lastYear() == null ? "answer" : null}">${view.start().sentence()}</p>
@if(!view.start().caution().isEmpty())
  <p class="notice warn" id="other-plan">${view.start().caution()}</p>
@endif
@template.ui.findings(view.start().consequences())
@if(view.start().isPossible())
  <div class="card">
    @if(view.importHref().isEmpty())
      <p class="hint">The next year can be started only where changes can be saved.</p>
    @else
      <p><button id="start-next-year" class="primary" form="editor" name="action" value="start-next-year">Start next year</button></p>
      <p class="hint">This year's plan is saved and stays in the history. The next year becomes a new revision. Import a newer register after that, to see what was done and what slipped.</p>
    @endif
  </div>
@endif
