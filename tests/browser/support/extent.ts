/** `tests/run all` also runs the variants that only repeat a path. */
export const runsAll = Boolean(process.env.ANTEROOM_TEST_ALL);

/** The `usual` ones, and under `tests/run all` the `further` ones too. */
export function variants<T>(usual: T[], further: T[]): T[] {
  return runsAll ? [...usual, ...further] : usual;
}
