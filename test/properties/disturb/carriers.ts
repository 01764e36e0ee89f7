/** Ways for one file to hand `thing` to another. In the second text, `%…%` marks where it is used. */
export const CARRIERS = {
  'a named import': ['export { thing };', "import { thing } from './a';\n%thing%"],
  'a namespace import': ['export { thing };', "import * as all from './a';\n%all.thing%"],
  'a computed export name': [
    'export { thing };',
    "import * as all from './a';\nconst k = ['th', 'ing'].join('');\n%all[k]%",
  ],
  'a dynamic import': ['export default thing;', "import('./a').then((m) => { %m.default% });"],
  'a computed import': [
    'export default thing;',
    "const n = 'a';\nimport(`./${n}.js`).then((m) => { %m.default% });",
  ],
  'a glob import': [
    'export default thing;',
    "const ms = import.meta.glob('./*.js', { eager: true });\nfor (const m of Object.values(ms)) { %m.default% }",
  ],
  'an unresolved import': ['export default thing;', "import t from '#src/a';\n%t%"],
  window: ['window.svc = thing;', '%window.svc%'],
  globalThis: ['globalThis.svc = thing;', '%svc%'],
  'a merge into window': ['Object.assign(window, { svc: thing });', '%svc%'],
  'a defined getter': [
    "Object.defineProperty(window, 'svc', { get: () => thing });",
    '%window.svc%',
  ],
  "Vue's prototype": [
    "import Vue from 'vue';\nVue.prototype.$svc = thing;",
    'export default { methods: { save() { %this.$svc% } } };',
  ],
  "Nuxt's inject": [
    "export default (ctx, inject) => inject('svc', thing);",
    'export default { methods: { save() { %this.$svc% } } };',
  ],
  "a Map's entries": [
    "export const m = new Map([['s', thing]]);",
    "import { m } from './a';\n%m.get('s')%",
  ],
  "a Map's set": [
    "export const m = new Map(); m.set('s', thing);",
    "import { m } from './a';\n%m.get('s')%",
  ],
  'a list that grows': [
    'export const l = []; l.push(thing);',
    "import { l } from './a';\nl.forEach((t) => { %t% });",
  ],
  'Object.entries': [
    'export const o = { s: thing };',
    "import { o } from './a';\nfor (const [, t] of Object.entries(o)) { %t% }",
  ],
  reduce: [
    'export const l = [thing];',
    "import { l } from './a';\nl.reduce((_, t) => { %t% }, 0);",
  ],
  'a frozen object': [
    'export const o = Object.freeze({ s: thing });',
    "import { o } from './a';\n%o.s%",
  ],
  'a proxy': ['export const o = new Proxy({ s: thing }, {});', "import { o } from './a';\n%o.s%"],
  'a prototype': [
    'export const o = Object.create({ s: thing });',
    "import { o } from './a';\n%o.s%",
  ],
  'a path in a string': [
    'export const o = { a: { s: thing } };',
    "import _ from 'lodash';\nimport { o } from './a';\n%_.get(o, 'a.s')%",
  ],
  'a memoised function': [
    "import _ from 'lodash';\nexport const g = _.once(() => thing);",
    "import { g } from './a';\n%g()%",
  ],
  'an unknown bus': [
    "import { bus } from 'bus-lib';\nbus.emit('ready', thing);",
    "import { bus } from 'bus-lib';\nbus.on('ready', (t) => { %t% });",
  ],
  'a DOM event': [
    "document.dispatchEvent(new CustomEvent('r', { detail: thing }));",
    "document.addEventListener('r', (e) => { %e.detail% });",
  ],
  "a timer's argument": [
    'export const p = new Promise((ok) => setTimeout(ok, 1, thing));',
    "import { p } from './a';\np.then((t) => { %t% });",
  ],
  'Promise.all': [
    'export const p = Promise.all([thing, 1]);',
    "import { p } from './a';\np.then(([t]) => { %t% });",
  ],
  'a generator': [
    'export function* g() { yield thing; }',
    "import { g } from './a';\nfor (const t of g()) { %t% }",
  ],
  'an exception': [
    'export function g() { throw { t: thing }; }',
    "import { g } from './a';\ntry { g(); } catch (e) { %e.t% }",
  ],
  "a context's default": [
    "import { createContext } from 'react';\nexport const X = createContext(thing);",
    "import { useContext } from 'react';\nimport { X } from './a';\nexport function P() { const t = useContext(X); %t% }",
  ],
  'a render prop': [
    'export const W = ({ children }) => children(thing);',
    "import { W } from './a';\nexport const P = () => <W>{(t) => { %t% }}</W>;",
  ],
  'a wrapped component': [
    'export const w = (C) => (p) => <C {...p} svc={thing} />;',
    "import { w } from './a';\nexport default w(({ svc }) => { %svc% });",
  ],
  'a cloned element': [
    "import { cloneElement } from 'react';\nexport const W = (p) => cloneElement(p.children, { svc: thing });",
    'export const P = (props) => { %props.svc% };',
  ],
  'an AngularJS constant': [
    "angular.module('m').constant('svc', thing);",
    "angular.module('m').controller('C', function (svc) { %svc% });",
  ],
  "AngularJS's injector": [
    "angular.module('m').value('svc', thing);",
    "angular.module('m').run(function ($injector) { %$injector.get('svc')% });",
  ],
  'an injection token': [
    "import { InjectionToken } from '@angular/core';\nexport const T = new InjectionToken('t');\nimport { bootstrapApplication } from '@angular/platform-browser';\nbootstrapApplication(App, { providers: [{ provide: T, useValue: thing }] });",
    "import { inject } from '@angular/core';\nimport { T } from './a';\nexport class S { t = inject(T); save() { %this.t% } }",
  ],
  "a server's settings": [
    "import { app } from 'server-lib';\napp.set('svc', thing);",
    "export default (req) => { %req.app.get('svc')% };",
  ],
  'a given this': [
    'export const run = (f) => f.call({ svc: thing });',
    "import { run } from './a';\nrun(function () { %this.svc% });",
  ],
  arguments: [
    'export function run() { return pass(thing); }\nfunction pass() { return arguments[0]; }',
    "import { run } from './a';\n%run()%",
  ],
  'a mixin': [
    'export const mix = { svc: thing };',
    "import { mix } from './a';\nclass K { save() { %this.svc% } }\nObject.assign(K.prototype, mix);\nnew K().save();",
  ],
  'a static block': [
    'export class K { static { this.svc = thing; } }',
    "import { K } from './a';\n%K.svc%",
  ],
  'a tagged template': [
    'export const run = (f) => f`x${thing}`;',
    "import { run } from './a';\nrun((_, t) => { %t% });",
  ],
  'an unknown store': [
    "import { store } from 'store-lib';\nstore.dispatch({ type: 'SET', payload: thing });",
    "import { store } from 'store-lib';\n%store.getState().svc%",
  ],
  "jQuery's data": ["$('#app').data('svc', thing);", "%$('#app').data('svc')%"],
  'a default parameter': [
    'export const make = ({ svc = thing } = {}) => ({ svc });',
    "import { make } from './a';\n%make().svc%",
  ],
  'a logical assignment': [
    'export const o = {}; o.svc ??= thing;',
    "import { o } from './a';\n%o.svc%",
  ],
};
