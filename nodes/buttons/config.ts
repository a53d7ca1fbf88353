export { buttonsFields } from "../../src/keys/fields";
