@param fleetplan.web.views.curves.RecordsView.Preview preview
@param String backHref
<p class="answer">${preview.answer()}</p>
@for(var warning : preview.warnings())
  <p class="notice warn">${warning}</p>
@endfor
@if(preview.taken())
  <p class="notice good" id="taken" tabindex="-1">The scenario now uses these figures. <a href="${backHref}">See what they mean</a></p>
@else
  @for(var field : preview.posted().entrySet())
    <input type="hidden" form="editor" name="${field.getKey()}" value="${field.getValue()}">
  @endfor
  <div class="actions curve-actions">
    <button id="take-records" class="primary" form="editor" name="action" value="${preview.action()}" data-then-focus="taken">Use these figures</button>
    <span>${preview.effect()}</span>
  </div>
@endif
