import { runCheck, type EngineCheck } from '../../speech/engines/checks.js';

export interface Finding {
  name: string;
  /** `note` is no fault, but could not be proved to work either. */
  result: 'ok' | 'note' | 'fail';
  detail: string;
}

export function findingOf({ name, ok, detail }: EngineCheck, success: Finding['result'] = 'ok'): Finding {
  return { name, result: ok ? success : 'fail', detail };
}

/** The check gives the detail of its success, or throws. */
export async function attempt(
  name: string,
  check: () => Promise<string>,
  success?: Finding['result'],
): Promise<Finding> {
  return findingOf(await runCheck(name, check), success);
}
