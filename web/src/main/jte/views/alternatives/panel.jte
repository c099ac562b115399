@param fleetplan.web.views.alternatives.Panel panel
@for(var group : panel.groups())
  <fieldset>
    <legend>${group.legend()}</legend>
    <div class="field-row">
      @for(var field : group.fields())
        @template.ui.form.field(field)
      @endfor
    </div>
  </fieldset>
@endfor
<p class="hint">${panel.hint()}</p>
<button id="${panel.id()}" form="editor" name="action" value="${panel.action()}" data-then-focus="results">${panel.button()}</button>
