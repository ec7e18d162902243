/** Data that is bulky and seldom needed stays JSON text until it is: that is a fraction of the memory, and loads at once. */
export type Packed<Value> = string & { readonly holds?: Value };

export const pack = <Value>(value: Value): Packed<Value> => JSON.stringify(value);
export const unpack = <Value>(packed: Packed<Value>): Value => JSON.parse(packed) as Value;
