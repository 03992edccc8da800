import { type DataTypes, datatypes as valueTypes } from "@effuse/datatypes";
import { timeSeriesDataType } from "@effuse/topics";

/** Every data type, and ways to look one up. `timeseries(type)` is the type of a time series' events. */
export const datatypes: DataTypes & { timeseries: typeof timeSeriesDataType } = {
  ...valueTypes,
  timeseries: timeSeriesDataType,
};
