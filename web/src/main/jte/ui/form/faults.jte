@param fleetplan.web.ui.form.FaultSummary summary
@if(!summary.faults().isEmpty())
  <div class="faults" id="fault-summary" role="alert" tabindex="-1">
    <h2>There is a problem</h2>
    <ul>
      @for(var fault : summary.faults())
        <li><a href="#${fault.field()}" data-fault="${fault.field()}">${fault.place().isEmpty() ? "" : fault.place() + ": "}<span>${fault.message()}</span></a></li>
      @endfor
    </ul>
  </div>
@endif
@for(var reading : summary.readings().entrySet())
  <span hidden data-reading="${reading.getKey()}">${reading.getValue()}</span>
@endfor
