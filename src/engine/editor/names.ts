/** The names that a setup chain leaves, and their members, read from a state made by it. */
import * as v from 'valibot';

import { recordOf, type Dialect } from '../../graders';
import type { Attempt } from '../attempt';
import type { EditorName, ListingRequest } from '../messages';

export const NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
export const R_NAME = /^[\p{L}.][\p{L}\p{N}._]*$/u;

/** One that can stand between quotes as it is. */
const KEY = /^[^\p{Cc}"'`\\]{1,200}$/u;
const MAX_NAMES = 5000;
const LISTING_SECONDS = 2;

const Listing = v.pipe(
  v.string(),
  v.parseJson(),
  v.array(v.object({ name: v.string(), type: v.string() })),
);

/** Code that ends in the listing, as JSON. No getter runs but those on the path. */
const LISTERS: Record<Dialect, (ask: ListingRequest) => string> = {
  python: ({ kind, path }) =>
    `__import__('jupyterlab_etude.runner.members', fromlist=['list_${kind}'])` +
    `.list_${kind}(__import__('builtins').globals(), ${JSON.stringify(path)}, ${MAX_NAMES})`,
  r: ({ path }) => `base::local(envir = base::new.env(parent = base::baseenv()), {
    path <- c(${path.map(step => JSON.stringify(step)).join(', ')})
    if (length(path)) {
      owner <- Reduce(function(one, step) one[[step]], path[-1], get(path[[1]], globalenv()))
      found <- if (is.recursive(owner)) names(owner)
      types <- "property"
    } else {
      # To look at each function of the attached packages would be to load it.
      data <- c(ls(globalenv()), ls("package:datasets"), "letters", "LETTERS", "pi", "py", "ts")
      found <- unique(unlist(lapply(search(), ls)))
      is_data <- function(name) name %in% data && !is.function(get(name, globalenv()))
      types <- ifelse(vapply(found, is_data, TRUE), "variable", "function")
    }
    entries <- sprintf('{"name":"%s","type":"%s"}', found, types)[!grepl('[[:cntrl:]"\\\\]', found)]
    paste0("[", paste(utils::head(entries, ${MAX_NAMES}), collapse = ","), "]")
  })`,
  javascript: ({ kind, path }) => `(owner => {
    const { Array, ArrayBuffer, JSON, Map, Object, String } = globalThis;
    const found = new Map();
    let holder = owner === null || owner === undefined ? null : Object(owner);
    // Their own names are indices, perhaps millions of them.
    if (Array.isArray(holder) || ArrayBuffer.isView(holder) || holder instanceof String) {
      holder = Object.getPrototypeOf(holder);
    }
    for (; holder && holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
      for (const name of Object.getOwnPropertyNames(holder).slice(0, ${MAX_NAMES})) {
        if (found.has(name) || name === 'constructor') continue;
        const { value } = Object.getOwnPropertyDescriptor(holder, name);
        const type = typeof value === 'function' ? 'function' : '${path.length ? 'property' : 'variable'}';
        found.set(name, { name, type });
      }
      if (${kind === 'keys'}) break;
    }
    return JSON.stringify([...found.values()].slice(0, ${MAX_NAMES}));
  })(${path.join('.') || 'globalThis'})`,
};

/** Empty for a path that leads nowhere. */
export async function namesAfterSetup(
  attempt: Attempt,
  ask: ListingRequest,
): Promise<EditorName[]> {
  const workspace = await attempt.freshState();
  const { value, error } = await workspace.within({ seconds: LISTING_SECONDS }, () =>
    workspace.request({
      op: 'check',
      code: LISTERS[attempt.traits.dialect](ask),
      language: attempt.exercise.language,
      filename: 'completion',
      scope: workspace.remote.send(recordOf({})),
      askedFor: [],
      lastValue: true,
    }),
  );
  const listing = v.safeParse(Listing, !error && value && workspace.remote.receive(value));
  const form = ask.kind === 'keys' ? KEY : attempt.traits.dialect === 'r' ? R_NAME : NAME;
  return listing.success ? listing.output.filter(({ name }) => form.test(name)) : [];
}
