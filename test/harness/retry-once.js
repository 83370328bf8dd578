// For tests that drive a library's own menus and animations with a real mouse. On a loaded machine, a click can land
// between two of the library's timers. The kit's own behaviour is tested without this.
beforeEach(function () {
  this.currentTest.retries(1);
});
