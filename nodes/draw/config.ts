import { lockFields } from "../../src/input/payload";
import { fixedShapesFields, shapesFields } from "../../src/screen/fields/shapes";

export const drawFields = { ...shapesFields, ...fixedShapesFields, ...lockFields };
