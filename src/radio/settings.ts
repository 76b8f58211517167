export const radioSettings = {};
