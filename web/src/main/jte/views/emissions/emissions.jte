@param fleetplan.web.views.emissions.EmissionsView.Model view
@template.ui.pickers(view.pickers())
<p class="answer">${view.findings().get(0)}</p>
@template.ui.findings(view.findings().subList(1, view.findings().size()))
@if(!view.lives().againstChosen().isEmpty())
  <p class="notice warn" id="against-chosen">${view.lives().againstChosen()}</p>
@endif
@if(view.lives().proposal() != null)
  @template.ui.proposal(view = view.lives().proposal(), id = "keep-lives")
@endif
@if(view.adoption() != null)
  <p class="actions" id="not-chosen">
    <span>The Plan tab and the brief still show ${view.adoption().chosen()}.</span>
    <button id="adopt" form="editor" name="action" value="${view.adoption().action()}" data-then-focus="set-target">Choose this plan</button>
  </p>
@endif
<div class="card">
  <div class="budget-form">
    @template.ui.form.field(view.form().target())
    <button id="set-target" class="primary" form="editor" name="action" value="${view.form().action()}">Find the best plan</button>
  </div>
  <p class="hint">${view.form().hint()}</p>
</div>
@if(view.course() != null)
  @template.ui.chart(view.course())
@endif
@if(view.rivals() != null)
  <details id="target-rivals" class="aside">
    <summary>This plan beside the others</summary>
    @template.ui.notedTable(view.rivals())
  </details>
@endif
@if(view.curve() != null)
  @template.views.emissions.curve(view.curve())
@endif
