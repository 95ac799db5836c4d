@param String title
@param java.util.List<String> problems
<section class="card faults" id="content" role="alert">
  <h1>${title}</h1>
  <ul>@for(String problem : problems)<li>${problem}</li>@endfor</ul>
</section>
