/** The topic of an input of type `any`, such as JSON.parse gives. `for…of` and `await` keep that type too. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;
