import type { Bus, Packet } from "../bus/bus";
import { type BusError, Interrupted, isFault } from "../bus/errors";
import type { Command } from "../controllers/command";
import type { Controller } from "../controllers/controller";

/** Commands, and the RAM bytes that follow them. */
export interface Step {
  readonly commands: readonly Command[];
  readonly data?: Uint8Array;
}

/** A step can be six transfers. If one transfer in twenty fails, ten tries all fail about once in a million. */
const ATTEMPTS = 10;

/** Turns a chip's commands into its bus's packets, and sees a write through on a wire that fails now and then. */
export class CommandWriter {
  /** While set, nothing is sent. */
  isInterrupted = false;
  /** Whether the picture is inverted, which some chips' filler has to repeat. */
  inverted = false;
  bytesSent = 0;
  /** Writes that failed and were then repeated with success. */
  repairs = 0;
  /** The most bytes that the chip may still take for the arguments of a command that was cut short. */
  readonly longestArguments: number;

  constructor(
    private readonly bus: Bus,
    private readonly controller: Controller,
  ) {
    const counts = Object.values(controller.commands).map((spec) => spec.args ?? 0);
    this.longestArguments = controller.argumentsAreData ? 0 : Math.max(...counts);
  }

  /** Leaves the chip ready for a command, whatever it was in the middle of. */
  get resync(): Command[] {
    return new Array<Command>(Math.max(1, this.longestArguments)).fill(this.controller.filler(this.inverted));
  }

  sendCommands(commands: readonly Command[]): Promise<boolean> {
    return this.send([{ commands }], () => commands.map((command) => ({ commands: [command] })));
  }

  /**
   * Sends the steps in one go and returns true. If that fails, it sends `piecemeal` and returns false: small steps
   * that have the same effect from any state of the chip, so that each can be repeated until it gets through.
   */
  async send(steps: readonly Step[], piecemeal: () => readonly Step[]): Promise<boolean> {
    if (!(await this.attempt(steps))) return true;
    let mustResync = true;
    for (const step of piecemeal()) {
      for (let attempt = 1; ; attempt++) {
        const failure = await this.attempt(mustResync ? [{ commands: this.resync }, step] : [step]);
        mustResync = failure !== undefined;
        if (!failure) break;
        if (attempt === ATTEMPTS) throw failure;
      }
    }
    this.repairs++;
    return false;
  }

  /** One try, which throws whatever goes wrong. */
  async write(steps: readonly Step[]): Promise<void> {
    if (this.isInterrupted) throw new Interrupted();
    const packets = this.toPackets(steps);
    await this.bus.write(packets);
    for (const { bytes } of packets) this.bytesSent += bytes.length;
  }

  private async attempt(steps: readonly Step[]): Promise<BusError | undefined> {
    try {
      await this.write(steps);
      return undefined;
    } catch (error) {
      if (isFault(error, "glitch", "unanswered")) return error;
      throw error;
    }
  }

  private toPackets(steps: readonly Step[]): Packet[] {
    const packets: Packet[] = [];
    let commandBytes: number[] = [];
    const endCommands = (): void => {
      if (commandBytes.length > 0) packets.push({ isData: false, bytes: Uint8Array.from(commandBytes) });
      commandBytes = [];
    };
    const addData = (bytes: Uint8Array): void => {
      endCommands();
      packets.push({ isData: true, bytes });
    };
    for (const { commands, data } of steps) {
      for (const command of commands) {
        const withDcLow = this.controller.argumentsAreData ? 1 : command.length;
        commandBytes.push(...command.slice(0, withDcLow));
        if (command.length > withDcLow) addData(Uint8Array.from(command.slice(withDcLow)));
      }
      if (data) addData(data);
    }
    const length = packets.reduce((sum, { bytes }) => sum + bytes.length, commandBytes.length);
    for (let padded = length; padded % this.bus.lengthMultiple; padded++) {
      commandBytes.push(...this.controller.filler(this.inverted));
    }
    endCommands();
    return packets;
  }
}
