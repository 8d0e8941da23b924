/** A list that shares its tail, so that a step back or forth copies nothing. */
interface Trail<T> {
  last: T;
  earlier?: Trail<T>;
}

/** All the states that a value has had. */
export interface History<T> {
  present: T;
  past?: Trail<T>;
  future?: Trail<T>;
  /** Changes in a row that name the same run, as typing in one field does, are undone together. */
  run?: string;
}

export function advanced<T>(history: History<T>, present: T, run?: string): History<T> {
  if (present === history.present) return history;
  const continues = run !== undefined && run === history.run;
  return { present, past: continues ? history.past : { last: history.present, earlier: history.past }, run };
}

export function undone<T>(history: History<T>): History<T> {
  const { present, past, future } = history;
  return past ? { present: past.last, past: past.earlier, future: { last: present, earlier: future } } : history;
}

export function redone<T>(history: History<T>): History<T> {
  const { present, past, future } = history;
  return future ? { present: future.last, past: { last: present, earlier: past }, future: future.earlier } : history;
}
