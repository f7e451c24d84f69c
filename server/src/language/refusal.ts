/** Bad input, or input past a limit. Its message is for the user, and names the cause. */
export class Refusal extends Error {}
