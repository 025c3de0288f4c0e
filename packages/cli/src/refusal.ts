/** A reason not to go on that is the user's to mend, so it is printed with no stack. */
export class Refusal extends Error {}
