/** A small app never needs a tenth of a budget, so the cuts go on until every search gives up. */
export const BUDGET_CUTS = [0.1, 0.05, 0.03, 0.01, 0.003, 0.001, 0.0001];
