// A pseudo-terminal has no modem lines, so these run against a stand-in for the port.
import { SerialPortMock } from "serialport";
import { expect, onTestFinished, test } from "vitest";
import { openSerial } from "../../server/src/transport/connections/serial";
import { readDestination, type SerialAddress } from "../../server/src/transport/destination";

/** Its printer is busy from 128 bytes, and prints them off only after it has been seen to be busy. */
async function openPort(query) {
  const printer = { lines: undefined, received: 0, buffered: 0, mostBuffered: 0 };
  class Port extends SerialPortMock {
    override set(lines, done?) {
      printer.lines = lines;
      done(null);
    }
    override get(done) {
      const dsr = printer.buffered < 128;
      if (!dsr) printer.buffered = 0;
      done(null, { dsr, cts: false, dcd: false });
    }
    override _write(bytes, _encoding, done) {
      printer.received += bytes.length;
      printer.mostBuffered = Math.max(printer.mostBuffered, (printer.buffered += bytes.length));
      done(null);
    }
  }
  SerialPortMock.binding.createPort("COM3");
  const { address } = readDestination({ url: `serial://COM3?${query}` });
  const options = { connectMs: 30_000, signal: new AbortController().signal, job: { title: "", length: 1 } };
  const connection = await openSerial(address as SerialAddress, options, Port as never);
  onTestFinished(connection.abort);
  return { connection, printer };
}

test.each(["none", "xonxoff", "ready-busy"])("RTS and DTR are raised with flow=%s", async (flow) => {
  expect((await openPort(`flow=${flow}`)).printer.lines).toEqual({ rts: true, dtr: true });
});

test.each([
  ["ready-busy", 128],
  ["none", 500],
])("with flow=%s, a busy printer holds %i bytes at most", async (flow, mostBuffered) => {
  const { connection, printer } = await openPort(`flow=${flow}`);
  await connection.write(new Uint8Array(500));
  expect(printer).toMatchObject({ received: 500, mostBuffered });
});
