/**
 * Node cannot call the spooler, so PowerShell compiles this, in the C# 5 that Windows comes with. It passes
 * SBPL_LENGTH bytes of its standard input to the queue. With none to pass, it only opens the queue.
 */
export const RAW_PRINT = `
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
  [DllImport("winspool.drv", CharSet = CharSet.Unicode)]
  static extern bool GetPrinterDriverW(IntPtr printer, string system, int level, IntPtr info, int size, out int needed);
  [DllImport("winspool.drv", CharSet = CharSet.Unicode, SetLastError = true)]
  static extern int StartDocPrinterW(IntPtr printer, int level, ref DocInfo info);
  [DllImport("winspool.drv", SetLastError = true)]
  static extern bool WritePrinter(IntPtr printer, byte[] bytes, int count, out int written);
  [DllImport("winspool.drv", SetLastError = true)] static extern bool StartPagePrinter(IntPtr printer);
  [DllImport("winspool.drv", SetLastError = true)] static extern bool EndPagePrinter(IntPtr printer);
  [DllImport("winspool.drv", SetLastError = true)] static extern bool EndDocPrinter(IntPtr printer);
  [DllImport("winspool.drv")] static extern bool AbortPrinter(IntPtr printer);
  [DllImport("winspool.drv")] static extern bool ClosePrinter(IntPtr printer);

  static void Check(bool isDone) { if (!isDone) throw new Win32Exception(); }

  // A version 4 driver takes RAW data for XPS, and drops the job. The version opens DRIVER_INFO_2.
  static string DataTypeOf(IntPtr printer) {
    int size;
    GetPrinterDriverW(printer, null, 2, IntPtr.Zero, 0, out size);
    if (size <= 0) return "RAW";
    IntPtr info = Marshal.AllocHGlobal(size);
    try {
      bool isKnown = GetPrinterDriverW(printer, null, 2, info, size, out size);
      return isKnown && Marshal.ReadInt32(info) >= 4 ? "XPS_PASS" : "RAW";
    } finally { Marshal.FreeHGlobal(info); }
  }

  static void Copy(Stream input, IntPtr printer, long length) {
    var bytes = new byte[65536];
    while (length > 0) {
      int count = input.Read(bytes, 0, bytes.Length), written;
      if (count == 0) throw new IOException("The job broke off, and was taken out of the queue");
      for (length -= count; count > 0; count -= written) {
        Check(WritePrinter(printer, bytes, count, out written) && written > 0);
        Array.Copy(bytes, written, bytes, 0, count - written);
      }
    }
  }

  public static void Print(string queue, string title, long length) {
    IntPtr printer;
    Check(OpenPrinterW(queue, out printer, IntPtr.Zero));
    try {
      if (length == 0) return;
      var info = new DocInfo { Name = title, DataType = DataTypeOf(printer) };
      Check(StartDocPrinterW(printer, 1, ref info) != 0);
      try {
        Check(StartPagePrinter(printer));
        Copy(Console.OpenStandardInput(), printer, length);
        Check(EndPagePrinter(printer));
        Check(EndDocPrinter(printer));
      } catch { AbortPrinter(printer); throw; }
    } finally { ClosePrinter(printer); }
  }
}
'@
[RawQueue]::Print($env:SBPL_QUEUE, $env:SBPL_TITLE, $env:SBPL_LENGTH)`;
