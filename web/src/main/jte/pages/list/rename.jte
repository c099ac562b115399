@param fleetplan.web.pages.list.ScenarioList.Rename view
<form class="sheet narrow" method="post">
  <h1>Rename the scenario</h1>
  @template.ui.form.faults(view.faults())
  @template.ui.form.field(view.name())
  <div class="actions"><button class="primary">Rename</button> <a href="/">Cancel</a></div>
</form>
