@param fleetplan.web.views.budget.BudgetView.Model view
@template.ui.pickers(view.pickers())
<p class="answer">${view.findings().get(0)}</p>
@if(!view.scope().isEmpty())
  <p class="hint" id="budget-scope">${view.scope()}</p>
@endif
@template.ui.findings(view.findings().subList(1, view.findings().size()))
<div class="card">
  <div class="budget-form">
    @template.ui.form.field(view.form().amount())
    @template.ui.form.field(view.form().growth())
    <button id="set-budget" class="primary" form="editor" name="action" value="${view.form().action()}">${view.form().button()}</button>
  </div>
  <p class="hint">${view.form().hint()}</p>
</div>
<div class="pair">
  @for(var chart : view.charts())
    @template.ui.chart(chart)
  @endfor
</div>
@if(view.rivals() != null)
  @template.ui.notedTable(view.rivals())
@endif
@if(view.curve() != null)
  @template.views.budget.curve(view.curve())
@endif
