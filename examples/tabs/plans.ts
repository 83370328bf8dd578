export const plans = {
  starter: { title: 'Starter', price: 6, maxSeats: 5 },
  team: { title: 'Team', price: 12, maxSeats: 50 },
  business: { title: 'Business', price: 20, maxSeats: 500 },
};

export type Plan = keyof typeof plans;

export const isPlan = (name = ''): name is Plan => Object.hasOwn(plans, name);

declare module 'worker-elements' {
  interface ModelData {
    workspace: { name: string; address: string };
    billing: { plan: Plan; seats: string; email: string };
    isCreated: boolean;
  }
}
