@param String document
@param String outOfBand
<input type="hidden" id="carried-document" hx-swap-oob="${outOfBand}" form="editor" name="document" value="${document}">
