import { lockFields } from "../../src/input/payload";
import { widgetFields as kindFields } from "../../src/screen/fields/widget";

export const widgetFields = { ...kindFields, ...lockFields };
