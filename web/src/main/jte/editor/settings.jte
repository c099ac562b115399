@import fleetplan.engine.scenario.EndValue
@import fleetplan.engine.scenario.OperatingAt
@import fleetplan.engine.scenario.Step
@param fleetplan.web.editor.EditorView view
<details id="settings" class="section" open="${view.hasFault("\\w+")}">
  <summary>Scenario settings</summary>
  @template.form.field(view.setting("name"))
  <div class="fields">
    @template.form.field(view.setting("periods").number())
    @template.form.field(view.setting("discountRate").number().placeholder("0"))
    @template.form.field(view.setting("start").placeholder("such as 2027-01"))
    @template.form.field(view.setting("currency").placeholder("such as $ or EUR"))
  </div>
  @template.form.field(view.setting("notes").lines())
  <details id="settings-more">
    <summary>Timing</summary>
    @template.form.field(view.setting("step").select(Step.class, "Year", "Quarter", "Month").hint("Ages, lives and horizons count these. They are not converted when you change it."))
    @template.form.field(view.setting("endValue").select(EndValue.class, "Worth nothing", "Worth its resale value"))
    @template.form.field(view.setting("operatingAt").select(OperatingAt.class, "The start of each period", "The end of each period"))
  </details>
</details>
