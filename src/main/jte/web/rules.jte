@import rfcheck.report.TableLayout
@import rfcheck.rulebook.*
@param rfcheck.web.rules.RulesPage page
!{Edition edition = page.edition();}
@template.web.layout(title = edition.id(), tab = "Rules", body = @`
<div class="shelf">
  <nav class="card" aria-label="Editions">
    @for(Edition other : page.rulebook().editions())
      <a href="/rules/${other.id()}" aria-current="${other.id().equals(edition.id()) ? "page" : null}">${other.id()} <span class="hint">${page.dates(other)}</span></a>
    @endfor
  </nav>
  <main id="content">
    <section class="card">
      <h1>${edition.title()}</h1>
      <p>${edition.regulator()}, ${page.dates(edition)}.
        @if(edition.supersedes() != null)
          Supersedes ${edition.supersedes().edition()}: <a href="/compare?a=${edition.supersedes().edition()}&amp;b=${edition.id()}">see what changed</a>.
        @endif
      </p>
      <p class="hint">${edition.id()}, revision ${edition.revision()}, <code>${edition.digest()}</code></p>
      <ul>@for(String note : edition.notes())<li>${note}</li>@endfor</ul>
      <p class="hint">Basis: @template.web.basis(basis = Basis.OFFICIAL) read in the official text,
        @template.web.basis(basis = Basis.SECONDARY) read in a source that quotes it,
        @template.web.basis(basis = Basis.UNCONFIRMED) not checked.
        Go to the <a href="#constants">constants</a> or the <a href="#drl">DRL rules</a>.</p>
    </section>
    @for(Table table : edition.tables())
      !{TableLayout layout = TableLayout.of(table);}
      <section class="card" id="table-${table.heading().id()}">
        <h2>${table.heading().title()}</h2>
        <p>${table.heading().citation()} @template.web.basis(basis = table.heading().basis())</p>
        <div class="scroll" tabindex="0" role="region" aria-label="${table.heading().title()}">
          <table class="printed">
            <thead><tr>@for(String heading : layout.headings())<th scope="col">${rfcheck.report.Shown.typeset(heading)}</th>@endfor</tr></thead>
            <tbody>@for(var row : layout.rows())<tr>@for(String cell : row)<td>${cell}</td>@endfor</tr>@endfor</tbody>
          </table>
        </div>
        @for(String line : layout.legend())<p class="hint">${line}</p>@endfor
        <p class="hint">Source: ${table.heading().source()}. <code>${table.heading().position().toString()}</code></p>
        @if(page.plots().containsKey(table.heading().id()))
          <figure class="scroll">$unsafe{page.plots().get(table.heading().id())}</figure>
        @endif
      </section>
    @endfor
    <section class="card" id="constants">
      <h2>Constants and statements</h2>
      <div class="scroll" tabindex="0" role="region" aria-label="Constants and statements">
        <table>
          <thead><tr><th scope="col">What</th><th scope="col">Value</th><th scope="col">Citation and source</th></tr></thead>
          <tbody>
          @for(Provision provision : edition.provisions())
            @if(!(provision instanceof Table))
              <tr>
                <td class="clause">${provision.heading().title()}</td>
                <td>${provision instanceof Constant constant ? constant.text() : ((Statement) provision).text()}</td>
                <td class="clause">${provision.heading().citation()} @template.web.basis(basis = provision.heading().basis())
                  <div class="hint">${provision.heading().source()}. ${provision.heading().note()}</div></td>
              </tr>
            @endif
          @endfor
          </tbody>
        </table>
      </div>
    </section>
    <section class="card" id="drl">
      <h2>DRL rules</h2>
      @for(RuleFile file : edition.rules())
        <h3><code>${file.path()}</code></h3>
        @for(var rule : page.rulesIn(file))
          <details>
            <summary>${rule.name()} <span class="hint">line ${rule.position().line()}</span></summary>
            <pre tabindex="0">${rule.text()}</pre>
          </details>
        @endfor
      @endfor
    </section>
  </main>
</div>
`)
