@param java.util.List<fleetplan.web.ui.Option> options
@param String chosen
@for(var option : options)
  <option value="${option.value().isEmpty() ? " " : option.value()}" selected="${option.value().equals(chosen)}">${option.label()}</option>
@endfor
