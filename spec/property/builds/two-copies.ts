// Two copies of the core, which take turns to serve each use of an export.
const copies = [jest.requireActual('../../../dist/index.js'), jest.requireActual('./production')];
let uses = 0;

module.exports = new Proxy({}, { get: (_, name) => copies[uses++ % 2][name] });
