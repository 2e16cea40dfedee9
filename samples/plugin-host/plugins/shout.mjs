// Broken: one method is misspelt, one is missing, and one returns the wrong type.
export default class Shout {
  static roles = ['formatter', 'linter'];

  fromat(text) {
    return text.toUpperCase();
  }

  severity() {
    return 2;
  }
}
