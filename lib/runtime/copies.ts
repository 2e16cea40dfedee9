export function warnOfOtherCopy(): void {
  console.warn(
    'binary-traits: two versions are loaded that cannot share traits. Keep one: see npm ls binary-traits',
  );
}
