@param fleetplan.web.views.compare.SweepView.Model view
<div class="toolbar">
  @template.ui.pickers(view.upTo())
  <a href="${view.compareHref()}">Back to the comparison</a>
</div>
<p class="answer">${view.answer()}</p>
<p>Horizons that lead to the same replacements are shown once. Add a plan to see it beside your other strategies.</p>
@if(view.plans() != null)
  @template.ui.table(view.plans())
@endif
