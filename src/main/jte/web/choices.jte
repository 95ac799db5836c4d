@import rfcheck.rulebook.Edition
@param rfcheck.web.CheckPage page
<section class="card">
  <h2>Rules</h2>
  <fieldset>
    <legend class="hint">With none ticked: the file's editions, else those in force on the date.</legend>
    <div class="choices" id="editions">
      @for(String id : page.editions().isEmpty() ? page.chosenEditions() : page.editions().stream().map(Edition::id).toList())
        <label><input type="checkbox" name="regulation" value="${id}" checked="${page.chosenEditions().contains(id)}"> ${id}</label>
      @endfor
    </div>
  </fieldset>
  <div class="row">
    <label>As of <input type="date" id="as-of" name="as-of" value="${page.asOf()}"></label>
    <label><input type="checkbox" name="confirmed-only" checked="${page.confirmedOnly()}"> Confirmed values only</label>
  </div>
</section>
