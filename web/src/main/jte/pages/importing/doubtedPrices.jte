@param fleetplan.web.pages.importing.DoubtedPrices view
<div class="notice warn" id="doubted-prices">
  <p>${view.headline()}</p>
  <details open="${view.anyConfirmed()}">
    <summary>Confirm prices</summary>
    <div class="scroll" id="doubt-scroll" tabindex="0" role="group" aria-label="Doubted prices">
      <table id="price-doubts" class="ticks">
        <thead>
        <tr><th scope="col" class="text">Use the prices of</th><th scope="col" class="text">Doubted</th><th scope="col" class="text">Why</th></tr>
        </thead>
        <tbody>
        @for(var line : view.lines())
          <tr>
            <th scope="row"><label><input type="checkbox" name="${line.box()}" form="classes-form" checked="${line.confirmed()}" aria-label="Use the prices of ${line.className()}">${line.className()}</label></th>
            <td class="text">${line.prices()}</td>
            <td class="text">${line.usual()}</td>
          </tr>
        @endfor
        </tbody>
      </table>
    </div>
  </details>
</div>
