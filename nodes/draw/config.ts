import { lockFields } from "../../src/input/payload";
import { shapesFields } from "../../src/screen/fields/shapes";

export const drawFields = { ...shapesFields, ...lockFields };
