import { createProgram, messagesOf } from '../../test/support/compiler.js';
import type { Subject } from './workloads.js';

function check(text: string) {
  const { program, file } = createProgram(text);
  return { errors: messagesOf(program, file), count: program.getInstantiationCount() };
}

/** The type instantiations that a program costs beyond its imports, and the compiler's errors. */
export function countInstantiations(subject: Subject, write: (subject: Subject) => string) {
  const { count, errors } = check(`${subject.imports}\n${write(subject)}`);
  return { count: count - check(subject.imports).count, errors };
}
