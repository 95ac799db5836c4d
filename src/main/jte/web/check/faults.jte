@import rfcheck.web.check.CheckPage
@param CheckPage page
<section class="card summary faults">
  <h1 id="headline">Not checked: ${page.faults().size() == 1 ? "one problem" : page.faults().size() + " problems"}</h1>
  <ul class="plain">
    @for(var fault : page.faults())
      <li>
        @if(fault.row() >= 0)
          <button type="button" class="link" data-cell-of="${fault.row()}" data-column="${fault.key()}">${fault.where()}</button>:
        @elseif(!fault.key().isEmpty())
          <button type="button" class="link" data-box="${fault.key()}">${fault.where()}</button>:
        @elseif(fault.line() > 0)
          <button type="button" class="link" data-line="${fault.line()}">${fault.where()}</button>:
        @elseif(!fault.place().isEmpty())
          <button type="button" class="link" data-show-place="${fault.place()}">${fault.where()}</button>:
        @endif
        ${fault.message()}
      </li>
    @endfor
  </ul>
  @if(page.isTable())<p class="hint">Under Source you can mark the row of headings, and say what each column is. The Distance box is used for rows with no distance.</p>@endif
  @if(page.isTable())<div class="row actions scripted"><button type="button" id="open-review" data-panel="review">Review its printed figures</button></div>@endif
</section>
