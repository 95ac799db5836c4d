@param java.util.List<String> page
@template.web.layout(title = "Cannot show this", tab = "", body = @`
<main class="page" id="content">
  <section class="card faults" role="alert">
    <h1>Cannot show this</h1>
    <ul>
      @for(String message : page)
        <li>${message}</li>
      @endfor
    </ul>
  </section>
</main>
`)
