@import java.util.List
@import rfcheck.rulebook.*
@param rfcheck.web.amend.AmendRoutes.AmendPage page
!{Edition parent = page.parent();}
@template.web.layout(title = "Amend " + parent.title(), tab = "Rules", assets = List.of("compare.css", "rules/rules.css", "rules/amend.js"), body = @`
<main class="amending">
  <form id="amendment" data-parent="${parent.id()}" data-digest="${parent.digest()}" autocomplete="off">
    <section class="card">
      <h1>Amend <a href="/rules/${parent.id()}">${parent.title()}</a></h1>
      <p class="hint">The edition itself stays as it is. Your changes become a short file that extends it.</p>
      <p class="unscripted notice">This page needs scripts.</p>
      <div class="fields about">
        <label>Id <input name="id" placeholder="such as ${parent.authority()}-2031" autocapitalize="off"></label>
        <label>Title <input name="title"></label>
        <label>In effect from <input type="date" name="effective"></label>
        <label>Citation of the new numbers <input name="citation"></label>
        <label>Where you read them <input name="source"></label>
        <label>That source is
          <select name="basis"><option value="unconfirmed">not checked</option><option value="secondary">a quotation of the text</option><option value="official">the official text</option></select></label>
      </div>
    </section>
    <section class="card">
      <h2>Tables</h2>
      <p class="hint">A cell takes a number or a formula, such as <code>f/1500</code>. A changed or added row holds over its own range, and the old rows hold everywhere else.</p>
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
  </form>
  <div id="content" tabindex="-1">
    <div class="card">
      <div class="row">
        <button type="button" id="download" class="${page.canSave() ? null : "primary"}" disabled>Download the file</button>
        @if(page.canSave())<button type="button" id="save" class="primary" disabled>Save in the lab</button>@endif
        <button type="button" id="discard" class="link">Start again</button>
      </div>
      <p class="hint" id="missing" role="status"></p>
    </div>
    <div id="consequences" tabindex="-1"></div>
  </div>
</main>
`)
