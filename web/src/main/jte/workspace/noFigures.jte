@param fleetplan.web.workspace.NoFigures view
@template.ui.pickers(view.pickers())
<p class="answer">${view.reason()}</p>
