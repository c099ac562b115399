@param java.util.Map<String, String> parameters
@for(var parameter : parameters.entrySet())
  <input type="hidden" name="${parameter.getKey()}" value="${parameter.getValue()}">
@endfor
