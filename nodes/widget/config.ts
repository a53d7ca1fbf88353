import { lockFields } from "../../src/input/payload";
import { propertyFields, widgetFields as kindFields } from "../../src/screen/fields/widget";

export const widgetFields = { ...kindFields, ...propertyFields, ...lockFields };
