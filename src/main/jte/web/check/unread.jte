@import rfcheck.source.wording.English
@param rfcheck.web.check.CheckPage page
!{var holding = page.evaluation().unreadHoldingPass(); var items = page.unread(); long accepted = items.stream().filter(item -> item.accepted()).count();}
@if(!items.isEmpty())
  <details class="${accepted == items.size() ? "hint" : "notice"}" id="unread" open="${!holding.isEmpty() || items.size() - accepted <= 3 && accepted == 0}">
    <summary><b>${English.capitalised(English.count(items.size(), "item"))} not read</b>${holding.isEmpty() ? "" : ", " + holding.size() + " withholding the pass"}${accepted == 0 ? "" : ", " + accepted + " accepted"}</summary>
    <ul class="plain">
      @for(var item : items.subList(0, Math.min(500, items.size())))
        <li>@if(page.isTable())<button type="button" class="link" data-show-place="${item.where()}">${English.capitalised(item.where())}</button>@else ${English.capitalised(item.where())}@endif${holding.contains(item) ? " (withholds the pass)" : ""}: ${item.text()}</li>
      @endfor
      @if(items.size() > 500)<li>The source marks ${items.size() - 500} more.</li>@endif
    </ul>
    @if(accepted < items.size())<button name="answer" id="accept-unread" value="${rfcheck.web.check.ResultWords.options(java.util.List.of("--accept-unread"))}" data-done="Accepted; the exhibit and the record say so.">I have looked at each: accept them</button>@endif
  </details>
@endif
