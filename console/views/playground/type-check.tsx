import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { askChecker } from "../../checker/client.ts";
import type { Project, TypeProblem } from "../../checker/protocol.ts";
import { plural } from "../../format.ts";

/** How long typing must pause. */
const PAUSE_MS = 250;

export interface TypeCheck {
  problems?: TypeProblem[];
  error?: unknown;
}

/** The latest findings. With no project, as while an app's types load, nothing is checked. */
export function useTypeCheck(project: Project | undefined): TypeCheck {
  const [check, setCheck] = useState<TypeCheck>({});
  useEffect(() => {
    if (!project) return setCheck({});
    let isCurrent = true;
    const ask = (): unknown =>
      askChecker("problems", project).then(
        (problems) => isCurrent && setCheck({ problems }),
        (error) => isCurrent && setCheck({ error }),
      );
    const timer = setTimeout(ask, PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [project]);
  return check;
}

function summaryOf({ problems, error }: TypeCheck): string {
  if (error) return `Types are not checked. ${(error as Error).message}`;
  if (!problems) return "Checking types…";
  return problems.length > 0 ? `${plural(problems.length, "type problem")}. It can still be run.` : "No type problems.";
}

export function TypeProblems({ of, onPick }: { of: TypeCheck; onPick(problem: TypeProblem): void }): VNode {
  return (
    <div class="footnote">
      <small role="status">{summaryOf(of)}</small>
      {Boolean(of.problems?.length) && (
        <ul class="problems" aria-label="Type problems">
          {of.problems?.map((problem, at) => (
            <li key={at}>
              <button type="button" onClick={() => onPick(problem)}>
                <code>{`${problem.path}:${problem.line}:${problem.column}`}</code> {problem.message}
              </button>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
