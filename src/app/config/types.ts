// These names appear in the declaration files of code that extends a class, so they are all exported.

/** Any class that `create()` can make. */
export type ConfigurableClass<Instance = Declares> = new () => Instance;

/** What a class has declared. These members exist for the compiler only. */
export interface Declares<Configs = object, Events = object, DomEvents = object> {
  readonly $configs: Configs;
  readonly $events: Events;
  readonly $domEvents: DomEvents;
}

export type Listener<Event> = (event: Event) => void;

/** A listener for an event that no class has declared. It may state the type that it expects. */
export type OpenListener = { listen(event: Record<string, unknown>): void }['listen'] | ((event: never) => void);

/** The events that every instance fires. */
export type LifeCycleEvent = 'mount' | 'unmount' | 'destroy';

/** What a listener gets: the event's data and, from a component, the component. */
export type EventOf<Instance extends Declares, Type extends keyof Instance['$events']> = Instance['$events'][Type] &
  Sender<Instance>;

export type Sender<Instance> = Instance extends { mounted: boolean } ? { component: Instance } : unknown;

/** What `event()` gives. */
export interface EventType<Data> {
  readonly $data?: Data;
}

export type EventData<Events> = { [Type in keyof Events]: Events[Type] extends EventType<infer Data> ? Data : never };

/**
 * A class that declares events of its own takes no others. One that declares none takes any. A string names a method of
 * a controller.
 */
export type Listeners<Instance extends Declares> = {
  [Type in keyof Instance['$events']]?: Listener<EventOf<Instance, Type>> | string;
} & (keyof Instance['$events'] extends LifeCycleEvent ? Record<string, OpenListener | string | undefined> : unknown);

/** Some of a class's configs. `undefined` stands for the default. */
export type Settable<Configs> = { [Name in keyof Configs]?: Configs[Name] | undefined };

/** What `.with()` adds to an instance. The overloads are concrete, because ones typed through `this` fail in subclasses. */
export interface WithConfigs<All, Added> {
  readonly $configs: Added;
  set(values: Settable<All>): void;
  unset(name: keyof All): void;
}

/** What `.emits()` adds to an instance. */
export interface WithEvents<Events> {
  readonly $events: Events;
  on<Type extends keyof Events>(type: Type, listener: Listener<Events[Type] & Sender<this>>): () => void;
}

/** A class with more members on its instances, and the same static ones. */
export type Extended<Class extends ConfigurableClass, Members> = Omit<Class, 'prototype'> &
  (new () => Members & InstanceType<Class>);

/** The defaults that name no inherited config. */
export type AddedConfigs<Class extends ConfigurableClass, Defaults> = {
  -readonly [
    Name in keyof Defaults as Name extends keyof InstanceType<Class>['$configs'] | 'listeners' | 'domListeners' | 'bind'
      ? never
      : Name
  ]: Defaults[Name];
};

/** The class that `.with()` gives. */
export type Configured<Class extends ConfigurableClass, Added> = Extended<
  Class,
  WithConfigs<InstanceType<Class>['$configs'] & Added, Added> & Added
>;
