import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { placeless, text } from '../support/observe';

function run(sample: string): { stdout: string; stderr: string } {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', 'tsx', `samples/${sample}`],
    {
      cwd: join(__dirname, '..', '..'),
      encoding: 'utf8',
      env: { ...process.env, FORCE_COLOR: '0' },
    },
  );
  if (status !== 0) throw new Error(`${sample} exited with ${status}:\n${stderr}`);
  return { stdout: placeless(stdout).trimEnd(), stderr };
}

test('the tour explains each step, and then shows its blocks', () => {
  const { stdout, stderr } = run('tour.ts');
  const [, assigned, implemented, dispatched, called, checked] = stdout.split('\n\n');
  expect(stderr).toBe('');
  expect(assigned).toMatch(/^1\. .*\n┌[^]*traitOf\(Amphibious, Duck\) = Can\(Amphibious\)/);
  expect(implemented).toMatch(/^2\. .*\n┌[^]*Fly\.fly\(Date\) = /);
  expect(dispatched).toMatch(/^3\. [^]*Date +Can +Cannot +\(Can\(Fly\)\) +@/);
  expect(called).toContain('travel(new Date()): time flies');
  expect(checked).toContain('❌ Kiwi is missing');
  expect(stdout.match(/┌/g)).toHaveLength(4);
});

test('maybe chains a lawful monad, and compares it with bare values', () => {
  const [chains, comparisons, review] = run('maybe.ts').stdout.split('\n\n');
  expect(chains).toBe('8080: Some(localhost:8080)\neighty: None');
  expect(comparisons).toBe(text`
    Some(80) and 80: true
    80 and Some(80): true
    None and 80: false
    [Some(80), Some(443)] and [80, 443]: true
    Set {80, 444} and [Some(80), Some(443)]: false`);
  expect(review).toMatch(/✅ Maybe upholds these laws:[^]*Is\(Monad\) ⇢ associative/);
  expect(review).not.toMatch(/❌|⚠/);
});

test('collisions reports a tie before any call, settles it, and finds the shapes that touch', () => {
  const [tie, settled, hits] = run('collisions.ts').stdout.split('\n\n');
  expect(tie).toBe(text`
    ❌ collide(Ball, Ball) is ambiguous
      candidates:
        collide(Ball, Is(Solid))   @
        collide(Is(Solid), Ball)   @
      help: add collide.when([Ball, Ball], …)`);
  expect(settled).toBe('Ties once it is settled: 0');
  expect(hits).toBe(text`
    The football hits the marble.
    The football hits the chest.
    The chest hits the shelf.`);
});

test('the plugin host says what each broken plugin lacks, and runs the others', () => {
  const [loading, result] = run('plugin-host/main.ts').stdout.split('\n\n');
  expect(loading).toBe(text`
    Refused quote.mjs
      Formatter.settles: Law violated (settles(Quote {}) returned false)
    Refused shout.mjs
      Formatter.format: Missing implementation (is fromat a misspelling?)
      Linter.lint: Missing implementation
      Linter.severity: Improper return type (severity(Shout {}) returned Number, not String)
    Loaded spaces.mjs
    Loaded todo.cjs`);
  expect(result).toBe('Ship it. TODO: test it.\nwarning: unfinished work at column 10');
});

test("the serializer restores built-ins, a class and Immutable's collections, and drops nothing", () => {
  const [order, stock, refusal] = run('serializer/main.ts').stdout.split('\n\n');
  expect(order).toBe(text`
    {"placed":["Date","2030-01-02T03:04:05.000Z"],"total":["Money",["BigInt","1999"],"EUR"],"notes":["Map",["Array","gift",["Set","wrap"]]]}
    {
      placed: 2030-01-02T03:04:05.000Z,
      total: Money { cents: 1999n, currency: 'EUR' },
      notes: Map(1) { 'gift' => Set(1) { 'wrap' } }
    }`);
  expect(stock).toBe(text`
    ["Immutable.OrderedMap",["Array","tea",["Immutable.List",3,["Number","Infinity"]]]]
    Comes back equal: true`);
  expect(refusal).toContain('needs Is(Serializable), which RegExp does not have');
});

test('the checkout pays and refunds through any provider, and its own test passes on mocks', () => {
  const [orders, trail, review] = run('checkout/main.ts').stdout.split('\n\n');
  expect(orders).toBe(text`
    tea by card: paid
    kettle by card: declined: only 550 cents are left
    kettle by invoice: paid
    cancelled: refunded and to refund by hand`);
  expect(trail).toBe('GiftCard paid 450 for tea\nGiftCard got back 450 for tea');
  expect(review).toMatch(/upholds these laws:\n1\. Can\(PaymentProvider\) ⇢ chargesOnce\(🔹\)$/);
  expect(run('checkout/checkout.test.ts').stdout).toMatch(/ pass 2\n. fail 0/);
});

test("the folder simplifies acorn's tree, and more of it once a second module has added rules", () => {
  expect(run('folder/main.ts').stdout).toBe(text`
    wait((delay + 1) * 60000, "try 3")
    process.env.NODE_ENV !== "production" && warn(message)
    <ArrayExpression>

    With the rules for production:
    wait((delay + 1) * 60000, "try 3")
    false
    [name.slice(5), -(-x)]

    Ties: 0`);
});
