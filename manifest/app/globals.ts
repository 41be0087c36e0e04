export const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

/** Globals that scripts and the sandbox rely on. No binding or class is offered under one of these names. */
export const RESERVED_GLOBALS = words(`
  input scriptyard hooks events xript BindingError CapabilityDeniedError
  undefined NaN Infinity globalThis eval Object Function Array String Number Boolean Symbol BigInt
  Promise JSON Math Date RegExp Reflect Proxy Intl Atomics Iterator Map Set WeakMap WeakSet WeakRef FinalizationRegistry
  Error AggregateError EvalError RangeError ReferenceError SuppressedError SyntaxError TypeError URIError
  DisposableStack AsyncDisposableStack ArrayBuffer SharedArrayBuffer DataView
  Int8Array Int16Array Int32Array BigInt64Array Float16Array Float32Array Float64Array
  Uint8Array Uint8ClampedArray Uint16Array Uint32Array BigUint64Array
`);

/** The language's global functions. A binding may replace one, but TypeScript lets only a function redeclare it. */
export const GLOBAL_FUNCTIONS = words(`
  parseInt parseFloat isNaN isFinite escape unescape encodeURI encodeURIComponent decodeURI decodeURIComponent
`);

const KEYWORDS = words(`
  arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public
  return static super switch this throw true try typeof var void while with yield
`);

const TYPE_KEYWORDS = words(`
  abstract any as asserts bigint boolean infer intrinsic keyof never number object readonly string symbol unique unknown
`);

const LIBRARY_TYPES = words(`
  Awaited Capitalize ConstructorParameters Exclude Extract InstanceType Lowercase NoInfer NonNullable Omit
  OmitThisParameter Parameters Partial Pick Readonly Record Required ReturnType ThisParameterType ThisType
  Uncapitalize Uppercase ArrayLike ConcatArray FlatArray TemplateStringsArray CallableFunction NewableFunction
  IArguments ImportAssertions ImportAttributes ImportCallOptions ImportMeta ErrorOptions ProxyHandler WeakKey WeakKeyTypes
  PropertyDescriptor PropertyDescriptorMap PropertyKey TypedPropertyDescriptor BigIntToLocaleStringOptions
  ArrayBufferLike ArrayBufferTypes ArrayBufferView ReadonlyArray ReadonlyMap ReadonlySet ReadonlySetLike
  PromiseConstructorLike PromiseFulfilledResult PromiseLike PromiseRejectedResult PromiseSettledResult PromiseWithResolvers
  RegExpExecArray RegExpIndicesArray RegExpMatchArray RegExpStringIterator ArrayIterator MapIterator SetIterator
  StringIterator BuiltinIteratorReturn Iterable IterableIterator IteratorObject IteratorResult IteratorReturnResult
  IteratorYieldResult AsyncIterable AsyncIterableIterator AsyncIterator AsyncIteratorObject Disposable AsyncDisposable
  Generator GeneratorFunction GeneratorFunctionConstructor AsyncGenerator AsyncGeneratorFunction
  AsyncGeneratorFunctionConstructor ClassDecorator MethodDecorator ParameterDecorator PropertyDecorator DecoratorContext
  DecoratorMetadata DecoratorMetadataObject ClassAccessorDecoratorContext ClassAccessorDecoratorResult
  ClassAccessorDecoratorTarget ClassDecoratorContext ClassFieldDecoratorContext ClassGetterDecoratorContext
  ClassMemberDecoratorContext ClassMethodDecoratorContext ClassSetterDecoratorContext
`);

export const IDENTIFIER_PATTERN = /^[A-Za-z_$][\w$]*$/;

/** Whether a script can write the name bare, as a variable. */
export function isVariableName(name: string): boolean {
  return IDENTIFIER_PATTERN.test(name) && !KEYWORDS.has(name);
}

/** Whether a global type can have the name without clashing or merging with one of TypeScript's own. */
export function isFreeTypeName(name: string): boolean {
  if (!isVariableName(name) || TYPE_KEYWORDS.has(name) || LIBRARY_TYPES.has(name)) return false;
  return !RESERVED_GLOBALS.has(name.replace(/Constructor$/, ""));
}
