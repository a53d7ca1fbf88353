export { menuFields } from "../../src/screen/fields/menu";
