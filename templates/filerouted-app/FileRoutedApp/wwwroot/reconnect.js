// A server that has started again no longer knows this page, so the page must load again.
addEventListener('components-reconnect-state-changed', event => /** @type {CustomEvent} */ (event).detail.state == 'rejected' && location.reload(), true);
