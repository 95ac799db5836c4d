@import rfcheck.web.CheckPage
@param CheckPage page
<section class="card" id="what-if">
  <h2>What if</h2>
  <p class="hint">Type another value, with its unit. Editing the device clears these.</p>
  <div class="scroll tall">
    <table class="what-if">
      <thead><tr><th scope="col">Transmitter</th><th scope="col">Distance</th><th scope="col">Power</th><th scope="col">Duty</th></tr></thead>
      <tbody>
      @for(CheckPage.WhatIfRow row : page.whatIfRows())
        <tr>
          <th scope="row">${row.label()}</th>
          @for(var cell : row.cells())
            <td>
              @for(CheckPage.Box box : cell)
                <input name="${box.name()}" value="${box.value()}" placeholder="${box.present().isEmpty() ? "as stated" : box.present()}" aria-label="${box.key()}">
              @endfor
            </td>
          @endfor
        </tr>
      @endfor
      @for(CheckPage.Box box : page.otherBoxes())
        <tr><th scope="row">${box.key()}</th><td colspan="3"><input name="${box.name()}" value="${box.value()}" placeholder="as stated" aria-label="${box.key()}"></td></tr>
      @endfor
      </tbody>
    </table>
  </div>
</section>
