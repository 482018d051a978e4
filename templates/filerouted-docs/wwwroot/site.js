// The theme, the menu and the key for the search. The site can be read without any of them.
{
  const THEME_KEY = 'theme';

  // Blazor's enhanced navigation resets the attributes of <html>, and leaves an adopted style sheet alone.
  const themeSheet = new CSSStyleSheet();
  document.adoptedStyleSheets.push(themeSheet);

  /** @type {string | null} */
  let theme = null;

  const setTheme = (/** @type {string | null} */ chosen) => {
    theme = chosen == 'light' || chosen == 'dark' ? chosen : null;
    themeSheet.replaceSync(theme ? `:root { color-scheme: ${theme} }` : '');
  };

  try {
    setTheme(localStorage.getItem(THEME_KEY));
  } catch {
    // The browser blocks storage, so each visit starts with the system's theme.
  }

  addEventListener('click', event => {
    if (!(event.target instanceof Element && event.target.matches('button.theme'))) return;
    const isDark = theme ? theme == 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
    setTheme(isDark ? 'light' : 'dark');
    try {
      localStorage.setItem(THEME_KEY, `${theme}`);
    } catch {
      // As above.
    }
  });

  addEventListener('keydown', event => {
    const isTyping = event.target instanceof Element && event.target.matches('input, textarea, select, [contenteditable]');
    if (event.key != '/' || isTyping || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    [...document.querySelectorAll('input')].filter(input => input.type == 'search').at(-1)?.focus();
  });

  // In a long manual the current page may be out of the sidebar's view.
  const showCurrentInSidebar = () => {
    const sidebar = document.getElementById('sidebar');
    const current = sidebar?.querySelector('[aria-current]');
    if (sidebar && current instanceof HTMLElement && Math.abs(current.offsetTop - sidebar.scrollTop - sidebar.clientHeight / 2) > sidebar.clientHeight / 2) {
      sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 2;
    }
  };

  const onPageShown = () => {
    const sidebar = document.getElementById('sidebar');
    if (sidebar?.matches(':popover-open')) sidebar.hidePopover();
    showCurrentInSidebar();

    // A wide table scrolls, so the keyboard must be able to reach it.
    document.querySelectorAll('table').forEach(table => (table.tabIndex = 0));
  };

  addEventListener('toggle', event => event.target instanceof Element && event.target.id == 'sidebar' && showCurrentInSidebar(), true);
  document.addEventListener('DOMContentLoaded', onPageShown);
  document.addEventListener('routechange', onPageShown);
}
