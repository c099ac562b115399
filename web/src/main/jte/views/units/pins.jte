@param fleetplan.web.views.units.PinForm view
<div class="pin-bar">
  @if(view.which() != null)
    @template.ui.form.field(view.which())
  @endif
  @template.ui.form.field(view.when())
  @if(view.with() != null)
    @template.ui.form.field(view.with())
  @endif
  <div class="actions">
    @for(var button : view.buttons())
      <button id="${button.action()}" form="editor" name="action" value="${button.action()}:${view.row()}">${button.label()}@if(button.takesPeriod())<span data-echoes="${view.when().name()}"></span>@endif</button>
    @endfor
  </div>
</div>
