@param fleetplan.web.risk.Nothing view
@template.page.pickers(view.pickers())
<p class="answer">${view.reason()}</p>
