import { BaseSequencer, type TestSpecification } from "vitest/node";

/** Where the files are that take tens of seconds. */
const LONG = /^(test|loadtest|console)\/|^cli\/manual|^worker\/background\/|^db\/embedded\//;

/** A long file that starts late leaves the other workers idle, and a fresh checkout has no timings to go by. */
export class LongFirstSequencer extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const isLong = ({ moduleId }: TestSpecification) => LONG.test(moduleId.slice(this.ctx.config.root.length + 1));
    return (await super.sort(files)).toSorted((a, b) => Number(isLong(b)) - Number(isLong(a)));
  }
}
