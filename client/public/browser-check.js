// Says why the site cannot run in an old browser, or from a disk. This file is not built, and is in
// ES5 so that every browser can read it. client/main.ts starts nothing once the notice is there.
(function () {
  function hasModuleWorkers() {
    var asked = false;
    try {
      // A browser that has them asks for the type. Throwing then keeps it from starting a worker.
      new Worker('http://', {
        get type() {
          asked = true;
          throw new Error('No worker is wanted.');
        },
      });
      // eslint-disable-next-line @typescript-eslint/no-unused-vars -- ES5 needs the name
    } catch (expected) {
      // The other browsers throw too, since the address is not valid.
    }
    return asked;
  }

  var html;
  // Safari before 15.4 and Chrome before 98 lack the first two, and Firefox before 114 the third.
  if (!(window.structuredClone && [].findLast && hasModuleWorkers())) {
    html =
      '<h1>This browser is too old</h1>' +
      '<p>batchgame needs Safari 15.4, Chrome 100, Firefox 115, or a later version.</p>' +
      '<p>Update the browser, or open this address on another device. On an iPhone or iPad, ' +
      'every browser needs iOS 15.4 or later: see Settings, General, Software Update.</p>';
  } else if (location.protocol === 'file:') {
    html =
      '<h1>This folder needs a web address</h1>' +
      '<p>Browsers do not run batchgame from a disk. Upload the folder to any web host, or run ' +
      '<code>python3 -m http.server</code> in it and open http://localhost:8000.</p>';
  } else return;

  var notice = document.createElement('main');
  notice.id = 'old-browser';
  notice.style.cssText = 'max-width: 32em; margin: 3em auto; padding: 0 1em';
  notice.innerHTML = html;
  document.body.appendChild(notice);
})();
