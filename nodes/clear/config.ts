import { lockFields } from "../../src/input/payload";
import { boxFields } from "../../src/screen/fields/place";

export const clearFields = { ...boxFields, ...lockFields };
