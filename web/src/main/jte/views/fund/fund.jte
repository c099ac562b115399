@param fleetplan.web.views.fund.FundView.Model view
!{var figures = view.figures();}
@template.ui.pickers(view.pickers())
<p class="answer">${view.answer()}</p>
@template.ui.findings(view.findings())
<div class="card">
  <div class="fund-fields">
    @for(var field : view.fields())
      @template.ui.form.field(field)
    @endfor
  </div>
  <div class="actions">
    <button id="fund-start" class="primary" form="editor" name="action" value="fund-start">${view.hasFund() ? "Work it out" : "Set up the fund"}</button>
    @if(view.hasFund())
      <button id="fund-remove" class="link" form="editor" name="action" value="fund-remove" data-then-focus="fund-start">Remove the fund</button>
    @endif
  </div>
</div>
@if(figures != null)
  <div class="chart">@template.ui.canvas(figures.chart())</div>
  <div class="card">
    @if(!figures.budgetAction().isEmpty())
      <p><button id="fund-budget" form="editor" name="action" value="${figures.budgetAction()}" data-then-focus="fund-start">Make what the fund can pay a budget</button></p>
    @endif
    <p class="hint">${figures.budgetHint()}</p>
  </div>
  @template.ui.table(figures.balances())
  @if(figures.charges() != null)
    @template.ui.table(figures.charges())
    <p class="hint">A department's share follows what its units wear out each year: the price, less the resale value at the end of the service life, over that life.</p>
  @endif
@endif
