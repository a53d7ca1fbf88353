import { type FlowConfig, placeFields } from "../common/fields";

export const clearFields = placeFields;

export type ClearConfig = FlowConfig<typeof clearFields>;
