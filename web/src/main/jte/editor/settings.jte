@param fleetplan.web.editor.EditorView view
@param boolean startChanged
@param gg.jte.Content startNotice
<details id="settings" class="section" open="${startChanged || view.hasFault("\\w+") || view.hasFault("", view.otherSettings())}">
  <summary>Scenario settings</summary>
  @template.ui.form.field(view.setting("name"))
  <div class="fields">
    @template.ui.form.field(view.setting("periods"))
    @template.ui.form.field(view.setting("discountRate"))
    @template.ui.form.field(view.setting("start"))
    @template.ui.form.field(view.setting("currency"))
  </div>
  ${startNotice}
  @template.ui.form.field(view.setting("notes"))
  @for(String key : view.otherSettings())
    @template.ui.form.field(view.setting(key))
  @endfor
  <details id="settings-more">
    <summary>Timing</summary>
    @template.ui.form.field(view.setting("step"))
    @template.ui.form.field(view.setting("endValue"))
    @template.ui.form.field(view.setting("operatingAt"))
  </details>
</details>
