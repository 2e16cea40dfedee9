export default class Spaces {
  static roles = ['formatter'];

  format(text) {
    return text.trim().replace(/ +/g, ' ');
  }
}
