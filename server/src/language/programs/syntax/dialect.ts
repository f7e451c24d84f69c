/** What sets a language's meaning apart, once its syntax is read. */
export interface Dialect {
  /** Whose library names such as `Format` and `GetBytes` belong to. */
  readonly family: "dotnet" | "basic" | "python" | "php" | "javascript" | "jvm" | "other";
  /** Assigning to a name in a function makes a variable of its own, and fields are reached only through the object. */
  readonly hasImplicitLocals?: boolean;
  /** Dividing whole numbers gives a whole number, and adding characters gives a number. */
  readonly hasWholeNumbers?: boolean;
}

const PYTHON_2 = /^#!.*python2|^[ \t]*print[ \t]+["'\w]|\b(?:xrange|raw_input)\(/m;

/** Python 2 divides whole numbers to a whole number, unless it is told otherwise. */
export function dialectOf(source: string, dialect: Dialect): Dialect {
  const isOld = dialect.family === "python" && PYTHON_2.test(source) && !/__future__.*division/.test(source);
  return isOld ? { ...dialect, hasWholeNumbers: true } : dialect;
}
