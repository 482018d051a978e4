export const name = 'product script';
