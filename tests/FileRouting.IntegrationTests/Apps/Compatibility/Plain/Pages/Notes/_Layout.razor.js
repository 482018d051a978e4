export function ready() {
  window.shown = true;
  return () => { window.shown = false; };
}
