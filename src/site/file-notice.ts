const text =
  "<b>The figures, cells and computed numbers are blank, because this page was opened as a file.</b> " +
  "Browsers run them only from a web server. In a terminal, go to the site&#39;s top folder and run " +
  "<code>libration serve .</code> or <code>python3 -m http.server</code>, then open the address that it prints.";

/** For the head of each page. It is no module, since browsers refuse those at a `file:` address. */
export const fileNotice = `<script>
if (location.protocol === "file:") addEventListener("DOMContentLoaded", () => {
  document.documentElement.classList.add("from-file");
  document.querySelector("main").insertAdjacentHTML("afterbegin", '<p class="file-notice" role="alert">${text}</p>');
});
</script>`;
