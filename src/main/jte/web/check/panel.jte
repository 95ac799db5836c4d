@param String title
@param gg.jte.Content body
<section class="card panel" aria-labelledby="panel-title">
  <div class="row spread">
    <h2 id="panel-title">${title}</h2>
    <button name="open" id="close-panel" value="${" "}">Close</button>
  </div>
  ${body}
</section>
