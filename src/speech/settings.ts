export const speechSettings = {};
