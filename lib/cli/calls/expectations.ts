// `// binary-traits-expect-error`, which accepts the finding on the line below it.
import type { Survey } from '../compiler/survey';
import { nodesAt, placeAt } from '../compiler/syntax';
import type { Finding } from '../outcome';

const NAME = 'binary-traits-expect-error';
const COMMENT = new RegExp(`/[/*]\\s*${NAME}(?![\\w-])`, 'g');

/** The parser keeps no comments. One is what lies in no token. */
function isInToken({ file }: Survey, position: number): boolean {
  const [node] = nodesAt(file, position);
  return (
    !!node &&
    position >= node.getStart() &&
    !node.forEachChild(() => true) &&
    !/^[{[]/.test(node.getText())
  );
}

/** A module's findings, less those that it expects, and with one for each expectation that is not met. */
export function againstExpectations(survey: Survey, findings: readonly Finding[]): Finding[] {
  const { file } = survey;
  const comments = [...file.text.matchAll(COMMENT)].filter(
    ({ index }) => !isInToken(survey, index),
  );
  const lines = comments.length > 0 ? file.text.split(/\r\n|[\r\n\u2028\u2029]/) : [];
  const expectations = comments.map(({ index }) => {
    const location = placeAt(file, index);
    const line = lines.findIndex((text, n) => n >= location.line && !/^\s*($|\/\/)/.test(text)) + 1;
    return { location, line };
  });
  const isAt = (line: number) => (finding: Finding) => finding.location?.line === line;
  return [
    ...findings.filter((finding) => !expectations.some(({ line }) => isAt(line)(finding))),
    ...expectations
      .filter(({ line }) => !findings.some(isAt(line)))
      .map(({ location }): Finding => ({
        kind: 'call',
        severity: 'error',
        message: `${NAME} has no finding to accept`,
        location,
        help: 'remove it, or put it just above the line where the call starts',
      })),
  ];
}
