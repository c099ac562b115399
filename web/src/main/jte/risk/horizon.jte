@param fleetplan.web.views.risk.HorizonView.Model view
<p class="answer">${view.answer()}</p>
@template.risk.findings(view.findings())
@template.page.chart(view.chart())
@template.page.table(view.classes())
@template.page.pager(view.pager())
<p class="hint">The horizon is how far ahead a plan looks. The check uses the best timing, with no budget.</p>
<div class="card field-row">
  @template.form.field(view.cap())
  <div class="beside-field"><button id="check-horizons" form="editor" name="action" value="set-horizon-cap">Check again</button></div>
</div>
