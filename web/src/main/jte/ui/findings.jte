@param java.util.List<String> findings
@if(!findings.isEmpty())
  <ul class="findings">
    @for(String finding : findings)
      <li>${finding}</li>
    @endfor
  </ul>
@endif
