@import rfcheck.explain.Review
@param rfcheck.web.check.Panel<Review> page
!{Review review = page.content();}
@template.web.check.panel(title = "Review of printed figures", body = @`
  @if(review.reviewed() == 0)
    <p>Nothing was reviewed.${review.skipped().isEmpty() ? " The device holds no printed figure, such as a table's columns of EIRP or power density." : ""}</p>
  @elseif(review.differences().isEmpty())
    <p><b>No difference in ${review.reviewed()} printed figures.</b></p>
  @else
    <p><b>${review.differences().size()} of ${review.reviewed()} printed figures ${review.differences().size() == 1 ? "differs" : "differ"} from what the inputs give.</b></p>
    <div class="scroll" tabindex="0" role="region" aria-label="Differences">
      <table>
        <thead><tr><th scope="col">Transmitter or set</th><th scope="col">Figure</th><th scope="col" class="number">Printed</th>
          <th scope="col" class="number">Computed</th><th scope="col">Known slip that gives it</th></tr></thead>
        <tbody>
        @for(Review.Difference difference : review.differences())
          !{var claim = difference.claim();}
          <tr>
            <th scope="row">${difference.subject()} <small>${claim.position().cell()}</small></th>
            <td>${claim.kind().key().replace('_', ' ')} <small>${page.edition(difference.edition())}</small></td>
            <td class="number">${claim.text()}</td>
            <td class="number"><b>${claim.unit().show(difference.computed())}</b></td>
            <td class="clause">${difference.cause()}</td>
          </tr>
        @endfor
        </tbody>
      </table>
    </div>
  @endif
  @for(String note : review.notes())<p class="hint">${page.words().plain(note)}</p>@endfor
  @for(var skipped : review.skipped())<p class="notice">${page.words().plain(skipped.message())}</p>@endfor
`)
