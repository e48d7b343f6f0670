// Choosing a line marks all that comes from the same line of the source, and brings it into view.
document.addEventListener('click', ({ target }) => {
  const chosen = target instanceof Element ? target.closest('[data-line]') : null;
  const line = chosen?.getAttribute('data-line');
  if (!line || line === '0') return;
  document.querySelectorAll('.chosen').forEach((old) => old.classList.remove('chosen'));
  for (const pane of document.querySelectorAll('.pane')) {
    const matches = pane.querySelectorAll(`[data-line="${line}"]`);
    matches.forEach((match) => match.classList.add('chosen'));
    if (matches.length > 0 && !pane.contains(chosen)) {
      pane.scrollTop += matches[0].getBoundingClientRect().top - pane.getBoundingClientRect().top - pane.clientHeight / 3;
    }
  }
});
