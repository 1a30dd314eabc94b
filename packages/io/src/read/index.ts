export { readLimits } from './limits.js';
export {
  roles,
  roomRoles,
  type Alias,
  type InputFile,
  type ReadOptions,
  type Role,
  type RoomRole,
} from './options.js';
export { readInstance } from './read-instance.js';
export {
  ReadingError,
  type ColumnReading,
  type NameProblem,
  type PartialReading,
  type Reading,
  type Source,
  type TypedName,
} from './reading.js';
