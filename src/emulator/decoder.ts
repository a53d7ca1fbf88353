import type { ChipModel } from "./chip-model";
import { hex } from "./command";
import type { Arguments, Command } from "./command";

const LOCK = 0xfd;
const NO_OP = 0xe3;

export interface Listener {
  isLocked(): boolean;
  command(opcode: number, command: Command, args: Arguments): void;
  pixels(bytes: Uint8Array): void;
  fault(text: string): void;
}

/** Cuts the bytes from the bus into commands and pixels. A command may arrive in any number of pieces. */
export class Decoder {
  private pending: { opcode: number; command: Command; args: number[] } | undefined;
  private lastOpcode: number | undefined;

  constructor(
    private readonly model: ChipModel,
    private readonly listener: Listener,
  ) {}

  reset(): void {
    this.pending = this.lastOpcode = undefined;
  }

  receive(isData: boolean, bytes: Uint8Array): void {
    const { writeRamOpcode } = this.model;
    const argumentsAreData = writeRamOpcode !== undefined;
    for (let i = 0; i < bytes.length; i++) {
      if (this.pending && isData === argumentsAreData) {
        this.pending.args.push(bytes[i]);
        this.runIfComplete();
        continue;
      }
      if (this.pending) this.listener.fault(`command ${hex([this.pending.opcode])} was cut short`);
      this.pending = undefined;
      if (isData) {
        this.pixels(bytes.subarray(i));
        return;
      }
      this.begin(bytes[i]);
    }
  }

  private begin(opcode: number): void {
    const command = this.model.commands[opcode];
    this.lastOpcode = opcode;
    if (!command) {
      this.listener.fault(`unknown command ${hex([opcode])}`);
    } else if (this.listener.isLocked() && opcode !== LOCK && opcode !== NO_OP) {
      this.listener.fault("a command was sent while the chip was locked");
    } else {
      this.pending = { opcode, command, args: [] };
      this.runIfComplete();
    }
  }

  private runIfComplete(): void {
    if (!this.pending || this.pending.args.length < this.pending.command.argumentCount) return;
    const { opcode, command, args } = this.pending;
    this.pending = undefined;
    this.listener.command(opcode, command, args);
  }

  private pixels(bytes: Uint8Array): void {
    const { writeRamOpcode } = this.model;
    if (this.listener.isLocked()) {
      this.listener.fault("data was sent while the chip was locked");
    } else if (writeRamOpcode !== undefined && this.lastOpcode !== writeRamOpcode) {
      this.listener.fault(`data without ${hex([writeRamOpcode])} in front of it`);
    } else {
      this.listener.pixels(bytes);
    }
  }
}
