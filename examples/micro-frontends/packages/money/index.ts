export type Currency = 'EUR' | 'USD';

/** Made up, and fixed. */
const rates: Record<Currency, number> = { EUR: 1, USD: 1.25 };

export const formatMoney = (euros: number, currency: Currency): string =>
  (euros * rates[currency]).toLocaleString('en', { style: 'currency', currency, maximumFractionDigits: 0 });
