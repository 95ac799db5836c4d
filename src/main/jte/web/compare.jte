@import rfcheck.rulebook.Edition
@param rfcheck.report.compare.ComparePage page
@template.web.layout(title = "Compare", tab = "Compare", body = @`
<main class="page">
  <form class="card row" action="/compare">
    @for(var side : java.util.List.of(java.util.Map.entry("a", page.diff().before()), java.util.Map.entry("b", page.diff().after())))
      <label>${side.getKey().equals("a") ? "From" : "To"}
        <select name="${side.getKey()}">
          @for(Edition edition : side.getValue().rulebook().editions())
            <option selected="${edition.id().equals(side.getValue().edition().id())}">${edition.id()}</option>
          @endfor
        </select>
      </label>
    @endfor
    <button class="primary">Compare</button>
  </form>
  @template.compare.body(page = page)
</main>
`)
