@param fleetplan.web.views.risk.RiskView.Model view
${view.body()}
@if(view.usesDefaults())
  <p class="hint">These are Fleetplan's ready-made settings. To have risk figures in the workbook too, change one or
    <button class="link" form="editor" name="action" value="keep-risk">keep them with this scenario</button>.</p>
@endif
