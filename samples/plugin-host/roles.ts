// What the host can ask of a plugin. Plugins never import this: they only name their roles.
import { law, provided, required, Self, trait } from 'binary-traits';

@trait({ prefix: ['Is', 'Not'], purpose: 'Rewrites a text' })
export abstract class Formatter {
  @required({ args: [Self, String], returns: String })
  static format: (self: Self, text: string) => string;

  @law static settles(plugin: Self): boolean {
    const once = Formatter.format(plugin, 'some  text ');
    return Formatter.format(plugin, once) === once;
  }
}

@trait({ prefix: ['Is', 'Not'], purpose: 'Finds faults in a text' })
export abstract class Linter {
  @required({ args: [Self, String], returns: Array })
  static lint: (self: Self, text: string) => string[];

  @provided({ returns: String })
  static severity: (self: Self) => string = () => 'warning';
}
