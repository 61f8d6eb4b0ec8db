// The build writes the module itself.

/** Natural Earth's land at 1:50 million, gzipped, in base 64. */
export declare const coast: string;
