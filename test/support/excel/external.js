/**
 * Makes `window.external`, through which Office.js reaches Excel for Windows, lead to the test host. The hook is not
 * documented, which is why the version of Office.js is pinned. This file runs as a plain script, in a page or a vm,
 * where `testHost` holds `requirementSets` and `execute`.
 */
/* global window */
(() => {
  const [REQUEST, MESSAGE] = [93, 33];
  const safeArray = (items) => ({ toArray: () => items, dimensions: () => 1, getItem: (index) => items[index] });
  const succeed = (done, ...results) => Promise.resolve().then(() => done(safeArray([0, ...results])));
  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => "test",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => "en-US",
    GetAppDataLocale: () => "en-US",
    GetDocUrl: () => "",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 0,
    GetControlIntegrationLevel: () => 0,
    GetSolutionToken: () => "",
    GetSupportedMatrix: () => JSON.stringify(window.testHost.requirementSets),
    GetSettings: () => ({ Read() {}, Write() {} }),
  };
  // Office.js holds results for 50 ms and sends them 500 ms apart, so each link in a chain of calls would take that long.
  const { setTimeout } = window;
  window.setTimeout = (work, ms, ...args) => setTimeout(work, ms === 50 || ms === 500 ? 0 : ms, ...args);
  window.external = {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetLoggingAllowed: () => false,
    GetContext: () => context,
    RegisterEvent(id, _target, handler, done) {
      if (id === MESSAGE) window.testHost.receive = (messages) => handler(id, safeArray(messages));
      window.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
      succeed(done);
    },
    UnregisterEvent() {},
    async Execute(id, [request], done) {
      if (id !== REQUEST) return succeed(done);
      const [, , , , body, , flags] = request;
      succeed(done, safeArray([200, safeArray([]), await window.testHost.execute(body, flags)]));
    },
  };
})();
