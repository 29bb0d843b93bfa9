export const sumOfSeats = (seats: readonly number[]): number => seats.reduce((total, each) => total + each, 0);

/** Whether `held` is more than half of `seats`. */
export const isMajorityOf = (held: number, seats: number): boolean => 2 * held > seats;
