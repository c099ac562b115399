@param boolean unsaved
@param String outOfBand
<input type="hidden" id="carries-unsaved" hx-swap-oob="${outOfBand}" form="editor" name="unsaved" value="${unsaved ? "true" : ""}">
