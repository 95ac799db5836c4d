@import java.util.List
@import rfcheck.audit.history.RulesLog
@import rfcheck.web.http.PageWords
@param rfcheck.web.history.HistoryRoutes.HistoryPage page
@template.web.layout(title = "History", tab = "History", assets = List.of("compare.css", "history/history.css"), body = @`
<main class="page">
  <form class="card fields filter" action="/history">
    <label>Edition
      <select name="edition"><option value="">The whole rulebook</option>
        @template.web.history.editionOptions(rulebook = page.rulebook(), chosen = page.edition())
      </select></label>
    @if(page.rulebook().find(page.edition()).isPresent())
      <label>Table or constant
        <select name="clause"><option value="">All</option>
          @for(var provision : page.rulebook().find(page.edition()).orElseThrow().provisions())
            <option value="${provision.heading().id()}" selected="${provision.heading().id().equals(page.clause())}">${provision.heading().title()}</option>
          @endfor
        </select></label>
    @endif
    <button class="primary">Show</button>
  </form>
  @if(page.log() == null)
    @template.web.problems(title = "No history to show", problems = page.problems())
  @else
    <div id="content">@template.compare.log(log = new RulesLog(page.log().entries(), page.log().warnings().stream().map(PageWords::plain).toList()))</div>
  @endif
</main>
`)
