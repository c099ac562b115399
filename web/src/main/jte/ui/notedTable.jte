@param fleetplan.web.ui.NotedTable view
@template.ui.table(view.table())
<p class="hint">${view.note()}</p>
