@param java.util.List<String> doubts
@if(!doubts.isEmpty())
  <div id="doubts" role="status">@for(var doubt : doubts)<p class="notice warn">${doubt}</p>@endfor</div>
@endif
