import { createProgram, messagesOf } from '../../test/support/compiler.js';
import type { Subject, Workload } from './workloads.js';

export interface Program {
  imports: string;
  text: string;
}

export const programOf = (subject: Subject, write: Workload['write']): Program => ({
  imports: subject.imports,
  text: write(subject),
});

function check(text: string) {
  const { program, file } = createProgram(text);
  return { errors: messagesOf(program, file), count: program.getInstantiationCount() };
}

/** The type instantiations that a program costs beyond its imports, and the compiler's errors. */
export function countInstantiations({ imports, text }: Program) {
  const { count, errors } = check(`${imports}
${text}`);
  return { count: count - check(imports).count, errors };
}
