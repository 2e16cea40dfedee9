// Makes this sandbox refuse to compile strings, as a Content-Security-Policy does.
globalThis.Function = new Proxy(Function, {
  construct() {
    throw new EvalError('Code generation from strings disallowed for this context');
  },
});
