/** Whether two objects of one shape hold the very same values. */
export function haveSameFields<Fields extends object>(one: Fields, other: Fields): boolean {
  return Object.keys(one).every((field) => Reflect.get(one, field) === Reflect.get(other, field));
}

export function haveSameItems<Item>(
  one: readonly Item[],
  other: readonly Item[],
  areSame: (a: Item, b: Item) => boolean = Object.is,
): boolean {
  if (one === other) return true;
  if (one.length !== other.length) return false;
  return one.every((item, index) => {
    const counterpart = other[index];
    return counterpart !== undefined && areSame(item, counterpart);
  });
}

/**
 * The same work, which gives its last answer again when it is asked about the same subject on the same terms. A
 * keystroke changes one district of perhaps thousands, and this spares the others. It changes no answer, provided that
 * the work depends on nothing but its arguments, and that nobody alters them afterwards.
 */
export function reusing<Subject extends object, Terms extends object, Answer>(
  work: (subject: Subject, terms: Terms) => Answer,
  areSameTerms: (one: Terms, other: Terms) => boolean = haveSameFields,
): (subject: Subject, terms: Terms) => Answer {
  const latest = new WeakMap<Subject, { terms: Terms; answer: Answer }>();
  return (subject, terms) => {
    const known = latest.get(subject);
    if (known && areSameTerms(known.terms, terms)) return known.answer;
    const answer = work(subject, terms);
    latest.set(subject, { terms, answer });
    return answer;
  };
}
