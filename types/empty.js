// The framework entries hold only types. This is what they load at run time.
export {};
