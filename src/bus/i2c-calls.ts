/** The kernel's calls on one /dev/i2c-N. Those that take an address reject with AddressRefused if a driver has it. */
export interface I2cCalls {
  /** False on an adapter that offers only SMBus calls. */
  hasPlainWrites(): Promise<boolean>;
  /** Each message is a transfer of its own, so others get the bus in between. It stops at the first that fails. */
  write(address: number, messages: readonly Buffer[]): Promise<void>;
  /** The same bytes on the wire as a plain write, as an SMBus call: one byte, and up to 32 more. */
  writeSmbus(address: number, message: Buffer): Promise<unknown>;
  readByte(address: number): Promise<unknown>;
  close(): void;
}
