import { lockFields } from "../../src/input/payload";
import { textFields as kindFields } from "../../src/screen/fields/text";

export const textFields = { ...kindFields, ...lockFields };
