/** A link to a section of the manual, as `passage` or `method#the-posterior`. It opens beside the page, which keeps its state. */
export function Help({ to, children }: { to: string; children: string }) {
  return (
    <a class="help screen" href={`manual/${to.replace(/#|$/, ".html$&")}`} target="_blank">
      {children}
    </a>
  );
}
