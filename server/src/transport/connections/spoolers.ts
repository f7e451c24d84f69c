import { win32 } from "node:path";

/** The programs that reach a system's print queues. A name is only ever an argument or an environment variable. */
export interface Spooler {
  /** Prints its standard input, unchanged. */
  print(queue: string, title: string): Invocation;
  /** Fails unless there is such a queue. */
  find(queue: string): Invocation;
  readonly list: Invocation;
  namesIn(listing: string): string[];
  /** The complaint that `list` makes in place of an empty list. */
  readonly noQueues?: string;
  readonly ifMissing: string;
}

export interface Invocation {
  readonly program: string;
  readonly args: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
}

export const CUPS: Spooler = {
  print: (queue, title) => ({ program: "lp", args: ["-d", queue, "-o", "raw", "-t", title] }),
  find: (queue) => ({ program: "lpstat", args: [`-a${queue}`] }),
  list: { program: "lpstat", args: ["-a"], env: { LC_ALL: "C" } },
  namesIn: (listing) => listing.match(/^\S+/gm) ?? [],
  noQueues: "No destinations added",
  ifMissing: "It comes with CUPS, in the cups-client package on Debian and Ubuntu.",
};

/** Node cannot call the spooler, so PowerShell compiles this. With no bytes, it only opens the queue. */
const RAW_PRINT = `
Add-Type -TypeDefinition @'
using System;
using System.ComponentModel;
using System.IO;
using System.Runtime.InteropServices;

public static class RawQueue {
  [StructLayout(LayoutKind.Sequential, CharSet = CharSet.Unicode)]
  struct DocInfo { public string Name; public string OutputFile; public string DataType; }

  [DllImport("winspool.drv", CharSet = CharSet.Unicode, SetLastError = true)]
  static extern bool OpenPrinterW(string name, out IntPtr printer, IntPtr defaults);
  [DllImport("winspool.drv", CharSet = CharSet.Unicode, SetLastError = true)]
  static extern int StartDocPrinterW(IntPtr printer, int level, ref DocInfo info);
  [DllImport("winspool.drv", SetLastError = true)]
  static extern bool WritePrinter(IntPtr printer, byte[] bytes, int count, out int written);
  [DllImport("winspool.drv", SetLastError = true)] static extern bool StartPagePrinter(IntPtr printer);
  [DllImport("winspool.drv", SetLastError = true)] static extern bool EndPagePrinter(IntPtr printer);
  [DllImport("winspool.drv", SetLastError = true)] static extern bool EndDocPrinter(IntPtr printer);
  [DllImport("winspool.drv")] static extern bool ClosePrinter(IntPtr printer);

  static void Check(bool isDone) { if (!isDone) throw new Win32Exception(); }

  public static void Print(string queue, string title) {
    var input = new MemoryStream();
    Console.OpenStandardInput().CopyTo(input);
    byte[] bytes = input.ToArray();
    IntPtr printer;
    Check(OpenPrinterW(queue, out printer, IntPtr.Zero));
    try {
      if (bytes.Length == 0) return;
      var info = new DocInfo { Name = title, DataType = "RAW" };
      int written;
      Check(StartDocPrinterW(printer, 1, ref info) != 0);
      Check(StartPagePrinter(printer));
      Check(WritePrinter(printer, bytes, bytes.Length, out written) && written == bytes.Length);
      Check(EndPagePrinter(printer));
      Check(EndDocPrinter(printer));
    } finally { ClosePrinter(printer); }
  }
}
'@
[RawQueue]::Print($env:SBPL_QUEUE, $env:SBPL_TITLE)`;

export const WINDOWS: Spooler = {
  print: (queue, title) => powerShell(RAW_PRINT, { SBPL_QUEUE: queue, SBPL_TITLE: title }),
  find: (queue) => powerShell(RAW_PRINT, { SBPL_QUEUE: queue }),
  list: powerShell("Get-CimInstance Win32_Printer | ForEach-Object { [Console]::WriteLine($_.Name) }"),
  namesIn: (listing) => listing.match(/\S[^\r\n]*/g) ?? [],
  ifMissing: "It comes with Windows.",
};

function powerShell(body: string, env?: Invocation["env"]): Invocation {
  const script = `$ErrorActionPreference = 'Stop'; $ProgressPreference = 'SilentlyContinue'
try { [Console]::OutputEncoding = New-Object Text.UTF8Encoding $false } catch {}
try {
${body}
} catch { [Console]::Error.WriteLine($_.Exception.GetBaseException().Message); exit 1 }`;
  const encoded = Buffer.from(script, "utf16le").toString("base64");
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
    env,
  };
}
