// The API reference, the manual and the developers' front page follow the site's palette, and not a choice of its own.
try {
  const { night = matchMedia("(prefers-color-scheme: dark)").matches } = JSON.parse(
    localStorage.getItem("littrow.preferences") ?? "{}",
  );
  localStorage.setItem("tsd-theme", night ? "dark" : "light");
  document.documentElement.dataset.theme = night ? "dark" : "light";
} catch {
  // With no storage the system's choice stands.
}
