@param fleetplan.web.views.risk.SensitivityView.Model view
@template.ui.pickers(view.pickers())
<p class="answer">${view.answer()}</p>
<p>${view.priceFinding()}</p>
@template.ui.chart(view.tornado())
<p class="hint">Each bar moves one assumption alone, by 10% from the start, or the discount rate by one point, while the plan stays as it is.</p>
@template.ui.table(view.ranges())
@template.ui.pager(view.pager())
<p class="hint">Only the price moves here; resale values stay as they are. ${view.leftOut()}</p>
