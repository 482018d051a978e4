export function ready() {
  document.getElementById('chart').dataset.drawn = 'yes';
  window.charts = (window.charts ?? 0) + 1;
  return () => window.charts--;
}
