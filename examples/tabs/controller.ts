import { Controller, type Form, type RouteParams } from 'worker-elements';
import { isPlan } from './plans.ts';

export class SetUpController extends Controller.with({ routes: { 'billing/:plan': 'onPlanLink' } }) {
  /** A pricing page links to `#billing/business`. The plan then leaves the address, or Back would choose it again. */
  onPlanLink({ plan }: RouteParams) {
    if (isPlan(plan)) this.getModel().setData({ 'billing.plan': plan });
    this.router.navigate('billing', { replace: true });
  }

  onUnknownRoute() {
    this.router.navigate('workspace', { replace: true });
  }

  onSuggestAddress() {
    const name = this.getModel().getData<string>('workspace.name');
    const words =
      name
        .normalize('NFD')
        .replace(/\p{M}/gu, '')
        .toLowerCase()
        .match(/[a-z0-9]+/g) ?? [];
    this.getModel().setData({ 'workspace.address': words.join('-') });
  }

  onSubmit() {
    this.getModel().setData({ isCreated: true });
    return this.getReference('done').focus();
  }

  onStartAgain() {
    this.getReference<Form>('form').reset();
    this.getModel().setData({ isCreated: false, 'billing.plan': 'team' });
    this.router.navigate('workspace');
    return this.getReference('name').focus();
  }
}
