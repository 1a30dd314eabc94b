/** Who a file is for. A file for `participants` holds who sleeps where and nothing about anyone's wishes. */
export type Audience = 'organiser' | 'participants';

export const PRIVATE_NOTICE = 'For organisers only: this part reveals what people asked for.';
