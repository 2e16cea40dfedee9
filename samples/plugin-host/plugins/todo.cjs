module.exports = class Todo {
  static roles = ['linter'];

  lint(text) {
    return [...text.matchAll(/TODO/g)].map(({ index }) => `unfinished work at column ${index + 1}`);
  }
};
