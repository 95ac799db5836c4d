@import rfcheck.web.CheckPage
@param CheckPage page
@template.web.layout(title = "Check", tab = "Check", body = @`
<form id="check" method="post" action="/" enctype="multipart/form-data" autocomplete="off">
  <main class="bench">
    <div class="inputs">
      @template.web.inputs(page = page)
      @template.web.whatIf(page = page)
      @template.web.choices(page = page)
    </div>
    <div id="content" class="results" tabindex="-1">
      <input type="hidden" name="opened" value="${page.opened()}">
      @if(page.evaluation() == null)
        @template.web.faults(page = page)
      @else
        @template.web.results(page = page, evaluation = page.evaluation())
      @endif
    </div>
  </main>
  <p id="announcer" class="unseen" role="status"></p>
</form>
`)
