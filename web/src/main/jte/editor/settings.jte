@import fleetplan.engine.scenario.EndValue
@import fleetplan.engine.scenario.OperatingAt
@import fleetplan.engine.scenario.Step
@param fleetplan.web.editor.EditorView view
<details id="settings" class="section" open="${view.hasFault("\\w+")}">
  <summary>Scenario settings</summary>
  @template.ui.form.field(view.setting("name"))
  <div class="fields">
    @template.ui.form.field(view.setting("periods").number())
    @template.ui.form.field(view.setting("discountRate").number().placeholder("0"))
    @template.ui.form.field(view.setting("start").placeholder("such as 2027-01"))
    @template.ui.form.field(view.setting("currency").placeholder("such as $ or EUR"))
  </div>
  @template.ui.form.field(view.setting("notes").lines())
  <details id="settings-more">
    <summary>Timing</summary>
    @template.ui.form.field(view.setting("step").select(Step.class, "Year", "Quarter", "Month").hint("Ages, lives and horizons count these. They are not converted when you change it."))
    @template.ui.form.field(view.setting("endValue").select(EndValue.class, "Worth nothing", "Worth its resale value"))
    @template.ui.form.field(view.setting("operatingAt").select(OperatingAt.class, "The start of each period", "The end of each period"))
  </details>
</details>
