@param fleetplan.web.views.risk.Nothing view
@template.page.pickers(view.pickers())
<p class="answer">${view.reason()}</p>
