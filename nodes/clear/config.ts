import { type FlowConfig, placeFields } from "../shared/fields";

export const clearFields = placeFields;

export type ClearConfig = FlowConfig<typeof clearFields>;
