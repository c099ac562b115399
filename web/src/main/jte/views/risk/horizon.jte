@param fleetplan.web.views.risk.HorizonView.Model view
<p class="answer">${view.answer()}</p>
@template.ui.findings(view.findings())
@template.ui.chart(view.chart())
@template.ui.table(view.classes())
@template.ui.pager(view.pager())
<p class="hint">The horizon is how far ahead a plan looks. The check uses the best timing, with no budget.</p>
<div class="card field-row">
  @template.ui.form.field(view.cap())
  <div class="beside-field"><button id="check-horizons" form="editor" name="action" value="set-horizon-cap">Check again</button></div>
</div>
