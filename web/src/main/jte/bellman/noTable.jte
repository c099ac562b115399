@param fleetplan.web.bellman.BellmanView.NoTable view
@template.page.pickers(view.pickers())
<p class="answer">${view.strategy()} has no Bellman table: under a budget, each unit's fate depends on what all the others need.</p>
