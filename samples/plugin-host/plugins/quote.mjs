// Broken: each run adds another pair of quotes.
export default class Quote {
  static roles = ['formatter'];

  format(text) {
    return `"${text}"`;
  }
}
