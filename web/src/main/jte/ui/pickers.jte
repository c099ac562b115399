@param fleetplan.web.ui.Pickers view
@if(!view.pickers().isEmpty())
  <form class="pickers" method="get" action="${view.address().path()}" data-submit-on-change>
    @template.ui.hidden(view.kept())
    @for(var picker : view.pickers())
      <div>
        <label for="pick-${picker.parameter()}">${picker.label()}</label>
        <select id="pick-${picker.parameter()}" name="${picker.parameter()}">
          @template.ui.options(options = picker.options(), chosen = picker.chosen())
        </select>
      </div>
    @endfor
    <button class="without-script">Show</button>
  </form>
@endif
