import { UsageError, type Exit } from './command';
import { STANDARD_INPUT, visitOnlyInput, type Input } from './inputs';

/** For a command that needs all its files open at once. `use` is not called if one cannot be read. */
export function withInputs(
  command: string,
  paths: readonly string[],
  use: (inputs: Input[]) => Promise<Exit>,
): Promise<Exit> {
  if (paths.filter((path) => path === STANDARD_INPUT).length > 1)
    throw new UsageError('Standard input can be read only once.');
  const inputs: Input[] = [];
  const openNext = (): Promise<Exit> =>
    inputs.length === paths.length
      ? use(inputs)
      : visitOnlyInput(command, [paths[inputs.length]], (input) => {
          inputs.push(input);
          return openNext();
        });
  return openNext();
}
