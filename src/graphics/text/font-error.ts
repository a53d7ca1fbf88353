import { InputError } from "../../input/errors";

/** Says what is wrong inside a font file. The code that knows the file's name puts that in front. */
export class FontError extends InputError {}
