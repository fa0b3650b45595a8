// Part of the service worker. A host adds a missing final slash, and offline there is no host.
addEventListener('fetch', (event) => {
  const url = new URL(event.request.url);
  if (event.request.mode !== 'navigate' || !/\/[^/.]+$/.test(url.pathname)) return;
  url.pathname += '/';
  event.respondWith(Response.redirect(url));
});
