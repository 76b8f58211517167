export const rulesSettings = {};
