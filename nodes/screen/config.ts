import { lockFields } from "../../src/input/payload";
import { layoutFields } from "../../src/screen/fields/layout";

export const screenFields = { ...layoutFields, ...lockFields };
