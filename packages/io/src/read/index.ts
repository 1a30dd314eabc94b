export { readLimits } from './limits.js';
export {
  roles,
  roomRoles,
  rosterRoles,
  type Alias,
  type InputFile,
  type ReadOptions,
  type Role,
  type RoomRole,
  type RosterRole,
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
