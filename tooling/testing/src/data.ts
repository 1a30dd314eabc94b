/** The instance format, restated so that the oracle depends on nothing that it checks. */
export type Values = Readonly<Record<string, number>> | readonly number[];

export interface MarketPerson {
  readonly id: string;
  readonly roommates?: Values;
  readonly rooms?: Values;
  readonly group?: string;
  readonly avoid?: readonly string[];
  readonly with?: readonly string[];
  readonly pin?: string;
}

export interface MarketRoom {
  readonly id: string;
  readonly capacity?: number;
  readonly type?: string;
  readonly group?: string;
}

export interface Market {
  readonly people: readonly MarketPerson[];
  readonly rooms: readonly MarketRoom[];
}
