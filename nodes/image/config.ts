import { lockFields } from "../../src/input/payload";
import { imageFields as kindFields } from "../../src/screen/fields/image";

export const imageFields = { ...kindFields, ...lockFields };
