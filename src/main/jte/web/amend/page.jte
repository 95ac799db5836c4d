@import java.util.List
@import rfcheck.rulebook.*
@param rfcheck.web.amend.AmendRoutes.AmendPage page
!{Edition parent = page.parent();}
@template.web.layout(title = "Amend " + parent.title(), tab = "Rules", assets = List.of("compare.css", "rules/rules.css", "rules/amend.js"), body = @`
<main class="amending">
  <form id="amendment" data-parent="${parent.id()}" data-digest="${parent.digest()}" data-erratum="${String.valueOf(page.erratum())}" data-titles="${page.titles()}" data-boxes="${page.form()}"
        data-opened="${page.saved() == null ? null : page.saved().id()}" data-saved="${page.saved() == null ? null : page.saved().digest()}" autocomplete="off">
    <section class="card">
      <h1>${page.erratum() ? "Correct our copy of" : "Amend"} <a href="/rules/${parent.id()}">${parent.title()}</a></h1>
      <p class="hint">${page.erratum() ? "An erratum corrects a value that was copied wrongly. Once saved, it applies to every check under this edition, whatever the date." : "The edition itself stays as it is. Your changes become a new edition that builds on it."}</p>
      <p class="unscripted notice">This page needs scripts.</p>
      <div class="fields about">
        @if(page.erratum())
          <label>Name <input name="id" placeholder="such as table-11" autocapitalize="off"></label>
          <label class="two">Reason <input name="title" placeholder="such as: Our copy of the standard prints 2 mW"></label>
        @else
          <label>Id <input name="id" placeholder="such as ${parent.authority()}-2031" autocapitalize="off"></label>
          <label>Title <input name="title"></label>
          <label>In effect from <input type="date" name="effective"></label>
        @endif
        <label>Citation of the new numbers <input name="citation"></label>
        <label>Where you read them <input name="source"></label>
        <label>That source is
          <select name="basis"><option value="unconfirmed">not checked</option><option value="secondary">a quotation of the text</option><option value="official">the official text</option></select></label>
      </div>
    </section>
    <section class="card">
      <h2>Tables</h2>
      <p class="hint">A cell takes a number or a formula, such as <code>f/1500</code>. A changed or added row applies over its own range, and the old rows apply everywhere else. To end a table sooner, narrow what it covers; to widen it, add a row too.</p>
      @for(Table table : parent.tables())
        @template.web.amend.table(table = table)
      @endfor
    </section>
    <section class="card">
      <h2>Constants</h2>
      @for(Provision provision : parent.provisions())
        @if(provision instanceof Constant constant)
          <label class="constant" data-provision="${constant.heading().id()}"><span>${constant.heading().title()} <small>${constant.heading().citation()}</small></span>
            <input data-cell="value" value="${constant.text()}"></label>
        @endif
      @endfor
    </section>
    @if(!page.erratum())
      <section class="card">
        <h2>New clauses</h2>
        <div id="clauses"></div>
        <button type="button" id="add-clause">Add a clause</button>
        @template.web.amend.clause(parent = parent)
      </section>
    @endif
    <section class="card">
      <h2>Cases</h2>
      <p class="hint">Each row that you state needs one case: a small device and its result. Work the result out from the standard, so that the case catches a mistyped cell.</p>
      <button type="button" id="start-cases" disabled>Add a blank case for each row</button>
      <div id="results-wanted"></div>
      <details><summary>The cases as text</summary>
        <textarea name="cases" rows="12" wrap="off" spellcheck="false" aria-label="The cases"></textarea></details>
    </section>
  </form>
  <div id="content" tabindex="-1">
    <div class="card">
      <div class="row">
        <button type="button" id="download" class="${page.canSave() ? null : "primary"}" disabled>Download the file</button>
        @if(page.canSave())
          <button type="button" id="save" class="primary" disabled>Save in the lab</button>
          <button type="button" id="release" class="primary" disabled>Release</button>
          @if(page.saved() == null || !page.saved().everReleased())<button type="button" id="delete" disabled>Delete</button>@endif
        @endif
        <button type="button" id="discard" class="link">Start again</button>
      </div>
      <p class="hint" id="missing" role="status"></p>
    </div>
    <div id="consequences" tabindex="-1"></div>
  </div>
</main>
`)
