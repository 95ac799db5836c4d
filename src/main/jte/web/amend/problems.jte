@param java.util.List<String> page
<section class="card faults">
  <h2>This cannot be an edition yet</h2>
  <ul>@for(String problem : page)<li>${problem}</li>@endfor</ul>
</section>
