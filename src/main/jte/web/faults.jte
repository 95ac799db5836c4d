@import rfcheck.web.CheckPage
@param CheckPage page
<section class="card faults">
  <h1 id="headline">Not checked: ${page.faults().size() == 1 ? "one problem" : "there are problems"}</h1>
  <ul>
    @for(CheckPage.Fault fault : page.faults())
      <li>
        @if(fault.line() > 0)
          <a href="#device" data-line="${fault.line()}">${fault.where()}</a>:
        @else
          <b>${fault.where()}</b>:
        @endif
        ${fault.message()}
        @if(!fault.excerpt().isEmpty())
          <pre>${fault.excerpt()}</pre>
        @endif
      </li>
    @endfor
  </ul>
  @if(!page.changes().isEmpty())
    <button name="reset" value="all">Undo the what-if changes</button>
  @endif
</section>
