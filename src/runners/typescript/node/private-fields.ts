import type { Runtime, Session } from 'node:inspector';

const declaresPrivate = new WeakMap<object, boolean>();
const COURIER = '$etudeCourier';
let session: Session | undefined;

/** An instance's `#fields`, without which any two of its class would look equal. */
export function privateFields(instance: object): [string, unknown][] {
  if (!hasPrivateNames(Object.getPrototypeOf(instance))) return [];
  if (!session) {
    session = new (process.getBuiltinModule('node:inspector').Session)();
    session.connect();
  }
  const courier = { instance, values: [] as unknown[] };
  Reflect.set(globalThis, COURIER, courier);
  try {
    const { objectId } = post<Runtime.EvaluateReturnType>('Runtime.evaluate', {
      expression: `${COURIER}.instance`,
      objectGroup: COURIER,
    }).result;
    const { privateProperties = [] } = post<{ privateProperties?: Runtime.PropertyDescriptor[] }>(
      'Runtime.getProperties',
      { objectId, ownProperties: true },
    );
    const fields = privateProperties.filter(field => field.value);
    post('Runtime.callFunctionOn', {
      objectId,
      functionDeclaration: `function (...values) { ${COURIER}.values = values; }`,
      arguments: fields.map(({ value }) => value),
    });
    return fields.map(({ name }, at) => [name, courier.values[at]]);
  } finally {
    post('Runtime.releaseObjectGroup', { objectGroup: COURIER });
    Reflect.deleteProperty(globalThis, COURIER);
  }
}

/** A session in its own thread answers before `post` returns. */
function post<Result>(method: string, parameters: object): Result {
  let result: unknown;
  session!.post(method, parameters, (_, answer) => (result = answer));
  return result as Result;
}

function hasPrivateNames(prototype: object | null): boolean {
  if (prototype === null || prototype === Object.prototype) return false;
  if (!declaresPrivate.has(prototype)) {
    const own = /\.#[\p{ID_Start}_$]|^\s*#[\p{ID_Start}_$]/mu.test(String(prototype.constructor));
    declaresPrivate.set(prototype, own || hasPrivateNames(Object.getPrototypeOf(prototype)));
  }
  return declaresPrivate.get(prototype)!;
}
