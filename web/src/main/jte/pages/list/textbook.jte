@param fleetplan.web.pages.list.NewScenario.Start view
<div class="sheet narrow">
  <h1>Textbook problem</h1>
  @template.pages.list.textbookForm(view)
</div>
