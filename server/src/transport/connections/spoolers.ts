import { win32 } from "node:path";
import type { OpenOptions } from "./connection";
import { RAW_PRINT } from "./windows-script";

export function spooler(): Spooler {
  return process.platform === "win32" ? WINDOWS : CUPS;
}

/** The programs that reach a system's print queues. A name is only ever an argument or an environment variable. */
export interface Spooler {
  /** Prints its standard input, unchanged. */
  print(queue: string, job: OpenOptions["job"]): Invocation;
  /** Fails unless there is such a queue. */
  find(queue: string): Invocation;
  readonly state?: {
    ask(queue: string): Invocation;
    whyStopped(queue: string, answer: string): string | undefined;
  };
  readonly list: Invocation;
  namesIn(listing: string): string[];
  /** The complaint that `list` makes in place of an empty list. */
  readonly noQueues?: string;
  readonly ifMissing: string;
}

export interface Invocation {
  readonly program: string;
  readonly args: readonly string[];
  /** The whole environment, if it differs from ours. */
  readonly env?: NodeJS.ProcessEnv;
  /** What some exit codes mean. */
  readonly causes?: Readonly<Record<number, string>>;
}

export const CUPS: Spooler = {
  print: (queue, { title }) => ({ program: "lp", args: ["-d", queue, "-o", "raw", "-t", title] }),
  find: (queue) => lpstat(`-a${queue}`),
  state: {
    ask: (queue) => lpstat(`-p${queue}`),
    whyStopped(queue, answer) {
      const stopped = /^printer \S+ disabled .*(?:\n\t(.*?)\.?$)?/m.exec(answer);
      if (!stopped) return undefined;
      const reason = stopped[1] && stopped[1] !== "reason unknown" ? ` (${stopped[1]})` : "";
      return `The queue is stopped${reason}. It keeps its jobs, and prints them once it is started: cupsenable ${queue}`;
    },
  },
  get list() {
    return lpstat("-a");
  },
  namesIn: (listing) => listing.match(/^\S+/gm) ?? [],
  noQueues: "No destinations added",
  ifMissing: "It comes with CUPS, in the cups-client package on Debian and Ubuntu.",
};

/** In English, since what it prints is read. */
function lpstat(flag: string): Invocation {
  return { program: "lpstat", args: [flag], env: { ...process.env, LC_ALL: "C" } };
}

export const WINDOWS: Spooler = {
  print: (queue, { title, length }) =>
    powerShell(RAW_PRINT, { SBPL_QUEUE: queue, SBPL_TITLE: title, SBPL_LENGTH: String(length) }),
  find: (queue) => powerShell(RAW_PRINT, { SBPL_QUEUE: queue, SBPL_LENGTH: "0" }),
  get list() {
    return powerShell("Get-CimInstance Win32_Printer | ForEach-Object { [Console]::WriteLine($_.Name) }");
  },
  namesIn: (listing) => listing.match(/\S[^\r\n]*/g) ?? [],
  ifMissing: "It comes with Windows.",
};

/** In that mode a script may not even write to the console's streams, so an exit code tells of it. */
const CONSTRAINED = 3;
const IF_CONSTRAINED =
  "a policy of this computer puts PowerShell in Constrained Language Mode, in which it cannot call the spooler. " +
  "Reach the printer by tcp:// or serial://";

/** A stale folder in LIB fails the C# compiler, and PowerShell 7's PSModulePath hides Windows PowerShell's modules. */
const NOT_INHERITED = /^(?:LIB|PSModulePath)$/i;

function powerShell(body: string, variables: NodeJS.ProcessEnv = {}): Invocation {
  const script = `if ($ExecutionContext.SessionState.LanguageMode -ne 'FullLanguage') { exit ${CONSTRAINED} }
$ErrorActionPreference = 'Stop'; $ProgressPreference = 'SilentlyContinue'
try { [Console]::OutputEncoding = New-Object Text.UTF8Encoding $false } catch {}
try {
${body}
} catch { [Console]::Error.WriteLine($_.Exception.GetBaseException().Message); exit 1 }`;
  const encoded = Buffer.from(script, "utf16le").toString("base64");
  const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name));
  return {
    // By its full path, since Windows would look in the working folder first.
    program: win32.join(process.env.SystemRoot ?? "C:\\Windows", "System32/WindowsPowerShell/v1.0/powershell.exe"),
    args: [
      "-NoProfile",
      "-NonInteractive",
      "-InputFormat",
      "None",
      "-OutputFormat",
      "Text",
      "-EncodedCommand",
      encoded,
    ],
    env: { ...Object.fromEntries(inherited), ...variables },
    causes: { [CONSTRAINED]: IF_CONSTRAINED },
  };
}
