@param fleetplan.web.views.curves.RecordsView.Model view
!{var reading = view.reading();}
<div class="toolbar">
  <h2 class="records-title">${view.title()}</h2>
  @template.ui.pickers(view.classPicker())
  <a href="${view.backHref()}">Back to the curves</a>
</div>
@if(reading == null)
  <div class="card records-upload">
    <p>${view.introduction()}</p>
    @template.views.curves.upload(view.upload())
  </div>
@else
  @for(var problem : reading.problems())
    <p class="notice bad" role="alert">${problem}</p>
  @endfor
  @if(reading.preview() != null)
    @template.views.curves.preview(preview = reading.preview(), backHref = view.backHref())
  @endif
  <div class="card records-choices">
    <div class="block-head">
      <h2>How ${reading.source()} is read</h2>
      <a class="csv" href="${reading.otherHref()}">Use other records</a>
    </div>
    @template.ui.pickers(reading.choices())
    @if(reading.preview() != null && !reading.preview().notes().isEmpty())
      <ul class="findings hint" id="reading-notes">
        @for(var note : reading.preview().notes())
          <li>${note}</li>
        @endfor
      </ul>
    @endif
  </div>
  @if(reading.preview() != null)
    <div class="pair">
      @for(var chart : reading.preview().charts())
        @template.ui.chart(chart)
      @endfor
    </div>
  @endif
@endif
